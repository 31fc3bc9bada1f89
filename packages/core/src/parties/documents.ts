import { randomBytes } from 'node:crypto';
import { DOCUMENT_KIND_LABELS, MAX_DOCUMENT_BYTES, MAX_DOCUMENT_MB } from '@manzil/rules';
import type { DocumentView, FileView, NewDocument, Saved } from '@manzil/rules/contracts';
import { fileTypeFromBuffer } from 'file-type';
import {
  type Context,
  conflict,
  decrypt,
  encrypt,
  found,
  invalid,
  newId,
  purposeOf,
  read,
  type Tx,
  type WriteTx,
  write,
} from '../kernel/index.ts';

const ACCEPTED_TYPES = ['application/pdf', 'image/jpeg', 'image/png', 'image/webp', 'image/heic'];
const MOST_DOCUMENTS = 10;

function storageKey({ agency }: Pick<Context, 'agency'>, id: string): string {
  return `${agency.id}/${id}`;
}

export async function documentsOf(tx: Tx, partyId: string): Promise<DocumentView[]> {
  const documents = await tx.db.document.findMany({ where: { partyId }, orderBy: { id: 'asc' } });
  return documents.map((document) => ({ ...document, createdAt: document.createdAt.toISOString() }));
}

/** What a file is goes by its content, and its name is given the ending that matches. */
async function readUpload({
  base64,
  name,
}: NewDocument): Promise<{ bytes: Buffer; name: string; contentType: string }> {
  const bytes = Buffer.from(base64, 'base64');
  if (bytes.length > MAX_DOCUMENT_BYTES)
    throw invalid('base64', `A file can be at most ${MAX_DOCUMENT_MB} MB.`);
  const type = await fileTypeFromBuffer(bytes).catch(() => undefined);
  if (!type || !ACCEPTED_TYPES.includes(type.mime))
    throw invalid('base64', 'This file is not a PDF or a photo. Use a PDF, JPEG, PNG, WebP or HEIC file.');
  const stem = name.replace(/\.\w{1,5}$/, '').replace(/[\\/:*?"<>|]/g, '-');
  return { bytes, name: `${stem || 'document'}.${type.ext}`, contentType: type.mime };
}

/** `prepare` checks that the party may add one, and leaves it locked. The file is stored first, so no row lacks its file. */
export async function addDocument(
  ctx: Context,
  partyId: string,
  input: NewDocument,
  prepare: (tx: WriteTx) => Promise<unknown>,
): Promise<Saved> {
  const { bytes, ...details } = await readUpload(input);
  const { storage } = ctx.services;
  const id = newId();
  const key = randomBytes(32);
  const stored = storageKey(ctx, id);
  await storage.put(stored, encrypt(key, bytes, stored));
  try {
    return await write(ctx, 'documents.add', input, async (tx) => {
      await prepare(tx);
      if ((await tx.db.document.count({ where: { partyId } })) >= MOST_DOCUMENTS)
        throw conflict('too_many', `There can be at most ${MOST_DOCUMENTS} documents. Remove one first.`);
      const keySealed = tx.vault.seal(key.toString('base64url'), purposeOf('document', tx.agency.id));
      await tx.db.document.createMany({
        data: { ...details, id, partyId, kind: input.kind, size: bytes.length, keySealed, createdAt: tx.now },
      });
      tx.audit({
        subject: { type: 'agent', id: partyId },
        summary: `Added a document: ${DOCUMENT_KIND_LABELS[input.kind]}`,
      });
      return { id, changed: true };
    });
  } finally {
    // A refusal leaves this copy unused, and so does a retry that got the first result.
    if ((await read(ctx, (tx) => tx.db.document.count({ where: { id } }))) === 0)
      await storage.remove(stored);
  }
}

export async function removeDocument(
  ctx: Context,
  id: string,
  prepare: (tx: WriteTx) => Promise<unknown>,
): Promise<Saved> {
  const removed = await write(ctx, 'documents.remove', {}, async (tx) => {
    const { partyId, kind } = found(await tx.db.document.findUnique({ where: tx.key(id) }), 'document');
    await prepare(tx);
    await tx.db.document.deleteMany({ where: { id } });
    tx.audit({
      subject: { type: 'agent', id: partyId },
      summary: `Removed a document: ${DOCUMENT_KIND_LABELS[kind]}`,
    });
    return { id, changed: true };
  });
  await ctx.services.storage.remove(storageKey(ctx, id));
  return removed;
}

/** Reading one is audited, since it shows identity numbers whole. */
export async function downloadDocument(ctx: Context, id: string): Promise<FileView> {
  const { name, contentType, keySealed } = await write(ctx, 'documents.download', {}, async (tx) => {
    const document = found(await tx.db.document.findUnique({ where: tx.key(id) }), 'document');
    await tx.widenToAgency();
    const summary = `Opened a document: ${DOCUMENT_KIND_LABELS[document.kind]}`;
    tx.audit({ kind: 'export', subject: { type: 'agent', id: document.partyId }, summary });
    return document;
  });
  const { vault, storage } = ctx.services;
  const key = Buffer.from(vault.open(keySealed, purposeOf('document', ctx.agency.id)), 'base64url');
  const stored = storageKey(ctx, id);
  return { name, contentType, base64: decrypt(key, await storage.get(stored), stored).toString('base64') };
}
