export * from './agent-credit.ts';
export * from './decide-receipt.ts';
export * from './invoice-views.ts';
export * from './issue-invoice.ts';
export * from './papers.ts';
export * from './receipt-views.ts';
export * from './record-receipt.ts';
export * from './tax-position.ts';
