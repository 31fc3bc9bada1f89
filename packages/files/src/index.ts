export * from './paper.ts';
export * from './workbook.ts';
