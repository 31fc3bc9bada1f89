export * from './mail.ts';
export * from './storage.ts';
export * from './whatsapp.ts';
