'use client';

import type { CSSProperties, ReactNode } from 'react';
import { Toaster } from 'sonner';

export { toast } from 'sonner';

const COLOURS = {
  '--normal-bg': 'var(--color-surface)',
  '--normal-text': 'var(--color-ink)',
  '--normal-border': 'var(--color-line)',
  fontFamily: 'inherit',
} as CSSProperties;

export function Toasts(): ReactNode {
  return <Toaster position="bottom-right" mobileOffset={{ bottom: 76 }} style={COLOURS} />;
}
