import type { ReactNode } from 'react';
import './styles.css';

export const dynamic = 'force-dynamic';

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" data-size="large">
      <body>{children}</body>
    </html>
  );
}
