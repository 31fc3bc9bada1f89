export const A_PDF = Buffer.from('%PDF-1.7\n% A sample document, invented for tests\n%%EOF\n');

export const aDocument = (details = {}) => ({
  idempotencyKey: crypto.randomUUID(),
  kind: 'pan_card',
  name: 'pan.pdf',
  base64: A_PDF.toString('base64'),
  ...details,
});
