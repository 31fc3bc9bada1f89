import type { KeyboardEvent } from 'react';

const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Moves the focus to the next box in a table that can be changed. Tab passes over the whole table. */
export function moveByArrow(event: KeyboardEvent<HTMLInputElement>): void {
  const move = MOVES[event.key];
  const cell = event.currentTarget.closest('td');
  const table = cell?.closest('table');
  if (!move || !cell || !table) return;
  event.preventDefault();
  const [down, across] = [move[0], getComputedStyle(table).direction === 'rtl' ? -move[1] : move[1]];
  const start = (cell.parentElement as HTMLTableRowElement).rowIndex;
  for (let step = 1; step < Math.max(table.rows.length, table.rows[start]?.cells.length ?? 0); step++) {
    const next = table.rows[start + down * step]?.cells[cell.cellIndex + across * step];
    const box = next?.querySelector<HTMLInputElement>('input:enabled');
    if (box) {
      box.focus();
      return;
    }
  }
}
