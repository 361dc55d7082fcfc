import { restoreDocument, type ContractDocument } from '../../model/document/record';
import { db } from '../database';

/** An attachment's name in lower case, with the document and the file that it stood for. */
export interface NameUse {
  name: string;
  documentId: string;
  fileId: string;
}

export const usesIn = (documentId: string, rows: ContractDocument['attachments']): NameUse[] =>
  rows.map(({ name, id }) => ({ name: name.toLowerCase(), documentId, fileId: id }));

/** Most documents have none, and need not be parsed. */
const attachmentsOf = (stored: unknown): ContractDocument['attachments'] =>
  typeof stored === 'string' && !stored.includes('"attachments"') ? [] : restoreDocument(stored).attachments;

export async function exportedNames(): Promise<NameUse[]> {
  const documentIds = new Map((await db.outbox.toArray()).map((entry) => [entry.id, entry.documentIds]));
  const uses: NameUse[] = [];
  await db.sent.each(({ id, shipments: documents }) =>
    [documents]
      .flat()
      .forEach((stored, i) => uses.push(...usesIn(documentIds.get(id)?.[i] ?? '', attachmentsOf(stored)))),
  );
  return uses;
}

/** Every name that a document or an export has. */
export async function allNames(): Promise<string[]> {
  const names = (await exportedNames()).map(({ name }) => name);
  await db.bodies.each(({ shipment: document }) =>
    names.push(...attachmentsOf(document).map(({ name }) => name)),
  );
  return names;
}
