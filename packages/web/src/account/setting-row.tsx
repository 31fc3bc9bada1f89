import { TwoLines } from '@manzil/ui';
import type { ReactNode } from 'react';

/** One item of a list in a flush card, with its buttons at the end. */
export function SettingRow({
  title,
  detail,
  children,
}: {
  title: ReactNode;
  detail: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3">
      <div className="wrap-anywhere min-w-0 flex-1 basis-40 font-medium">
        <TwoLines second={detail}>{title}</TwoLines>
      </div>
      <div className="flex flex-wrap gap-2 empty:hidden">{children}</div>
    </li>
  );
}
