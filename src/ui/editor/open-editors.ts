import type { ContractDocument } from '../../model/document/record';
import { inTransaction } from '../../store/database';
import { loadIfSound, saveDocument } from '../../store/documents/documents';
import type { Editor } from './editor.svelte';

/** By id, the documents that are open on this screen. */
export const openEditors = new Map<string, Editor>();

/** Changes a document through its editor if it is open, so that nothing being typed is lost, and else in the store. */
export async function amendDocument(
  id: string,
  change: (document: ContractDocument) => ContractDocument,
): Promise<void> {
  const editor = openEditors.get(id);
  if (editor) return editor.amend(change);
  await inTransaction(async () => {
    const document = (await loadIfSound(id))?.document;
    const changed = document && change(document);
    if (changed && changed !== document) await saveDocument(id, changed);
  });
}

export const documentNow = async (id: string): Promise<ContractDocument | undefined> =>
  openEditors.get(id)?.document ?? (await loadIfSound(id))?.document;
