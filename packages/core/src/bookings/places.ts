import { categoryOf, fullName, toUtcMidnight, UNDECIDED } from '@manzil/rules';
import { DEPARTURE_REF, toDepartureRef } from '../departures/index.ts';
import type { WriteTx } from '../kernel/index.ts';
import type { Person } from '../parties/index.ts';
import type { Place } from './pricing.ts';

export function travellerColumns(places: readonly Place[]): { leadName: string; travellerCount: number } {
  return { leadName: places[0]?.name ?? '', travellerCount: places.length };
}

export async function insertPlaces(
  tx: WriteTx,
  booking: { id: string; departureId: string },
  places: readonly Place[],
  holdsPlace: boolean,
): Promise<void> {
  await tx.db.bookingTraveller.createMany({
    data: places.map((place, index) => ({
      ...place,
      bookingId: booking.id,
      departureId: booking.departureId,
      position: index + 1,
      birthDate: toUtcMidnight(place.birthDate),
      holdsPlace,
    })),
  });
}

/** A place is outdated if its traveller's birth date has been corrected into another price or seat. */
export function isOutdated(place: { birthDate: Date }, record: { birthDate: Date | null }): boolean {
  return place.birthDate.getTime() !== record.birthDate?.getTime();
}

/**
 * Carries a corrected name and birth date to the customer's bookings that are not invoiced. A birth date
 * that would change their price or seat is left behind, which blocks confirmation until the booking is edited.
 */
export async function followCorrection(
  tx: WriteTx,
  customerId: string,
  person: Person,
  exceptBookingId?: string,
): Promise<void> {
  const places = await tx.db.bookingTraveller.findMany({
    where: { customerId, booking: { id: { not: exceptBookingId }, status: { in: [...UNDECIDED] } } },
    include: { booking: { select: { departure: DEPARTURE_REF } } },
  });
  const name = fullName(person);
  for (const place of places) {
    const { birthDate } = person;
    const fits =
      birthDate && categoryOf(birthDate, toDepartureRef(place.booking.departure)) === place.category;
    await tx.db.bookingTraveller.updateMany({
      where: { id: place.id },
      data: { name, birthDate: fits ? toUtcMidnight(birthDate) : undefined },
    });
    if (place.name === name) continue;
    if (place.position === 1)
      await tx.db.booking.updateMany({ where: { id: place.bookingId }, data: { leadName: name } });
    tx.audit({
      subject: { type: 'booking', id: place.bookingId },
      summary: `Corrected the name ${place.name} to ${name}`,
    });
  }
}
