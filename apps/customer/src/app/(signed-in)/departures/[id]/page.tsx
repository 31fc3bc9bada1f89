'use client';

import { BookPage } from '@manzil/web/portal/book-page';
import type { ReactNode } from 'react';

export default function Page(): ReactNode {
  return <BookPage />;
}
