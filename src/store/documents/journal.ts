import { compare } from '../../model/document/paths';
import { restoreDocument, storedRow, type ContractDocument } from '../../model/document/record';
import { storedText } from '../../model/document/stored-text';
import { fingerprintOfText } from '../../model/values/fingerprint';
import { db, inTransaction } from '../database';
import { dropIfUnchanged, keepText, keysFrom, textAt } from '../unsaved-texts';
import { newId } from '../version-vector';
import { keepVersion } from '../versions';
import { loadIfSound, saveDocument } from './documents';

const PREFIX = 'dockmark-unsaved-';

/** What one editor had not saved of a document. */
export interface Unsaved {
  key: string;
  id: string;
  document: ContractDocument;
  at: number;
  /** The revision that was edited. */
  revision: number;
  /** The checksum of a write that was under way, and may have landed. */
  writing?: number;
  /** The entry as it was read. */
  text: string;
}

/** Each editor has a key of its own, so that no tab replaces or drops another's entry. */
export const newJournalKey = (id: string): string => `${PREFIX}${id}@${newId()}`;

const idOf = (key: string): string => key.slice(PREFIX.length).replace(/@\w+$/, '');

/** The first half of the text's fingerprint, as a number, which is the form that journal entries store. */
const checksum = (text: string): number => parseInt(fingerprintOfText(text), 36);

/** Puts an edit in the journal. False when localStorage has no room for it. */
export function keepUnsaved(
  key: string,
  document: ContractDocument,
  revision: number,
  writing?: ContractDocument,
): boolean {
  const head = {
    latestRevision: revision,
    at: Date.now(),
    writing: writing && checksum(storedText(writing)),
  };
  const text = `${JSON.stringify(head).slice(0, -1)},"shipment":${storedText(document)}}`;
  return keepText(key, text);
}

export const unsavedIds = (): string[] => [...new Set(keysFrom(PREFIX).map(idOf))];

function entryAt(key: string): Unsaved | undefined {
  const text = textAt(key);
  const { latestRevision, at, writing, shipment: document } = storedRow(text);
  if (!document) return undefined;
  return {
    key,
    id: idOf(key),
    document: restoreDocument(document),
    at: Number(at) || 0,
    revision: Number(latestRevision),
    writing: typeof writing === 'number' ? writing : undefined,
    text,
  };
}

/** Of some documents, or of all. The newest first. */
export const unsavedEdits = (ids?: string[]): Unsaved[] =>
  keysFrom(PREFIX)
    .filter((key) => !ids || ids.includes(idOf(key)))
    .flatMap((key) => entryAt(key) ?? [])
    .sort((a, b) => b.at - a.at);

/** Whether the stored revision is the one that was edited, or that editor's own last write. */
export const continues = async ({ id, revision, writing }: Unsaved, stored: number): Promise<boolean> =>
  stored <= revision ||
  (stored === revision + 1 && writing === checksum(String((await db.bodies.get(id))?.shipment)));

/** True when another tab had saved the document since, so that the edit became an earlier version. */
const store = (edit: Unsaved): Promise<boolean> =>
  inTransaction(async () => {
    const { id, document } = edit;
    const stored = await loadIfSound(id);
    if (stored && !compare(stored.document, document).length) return false;
    const gaveWay = !!stored && !(await continues(edit, stored.summary.revision));
    if (gaveWay)
      await keepVersion(id, document, 'Another tab saved the document before these edits were saved.');
    else await saveDocument(id, document);
    return gaveWay;
  });

export interface Recovery {
  /** An edit that was kept as an earlier version. */
  setAside?: Unsaved;
  /** The newest edit that could still not be stored. */
  stranded?: Unsaved;
}

/** Stores what editors left of a document. */
export async function recover(id: string): Promise<Recovery> {
  const recovery: Recovery = {};
  for (const edit of unsavedEdits([id])) {
    try {
      if (await store(edit)) recovery.setAside = edit;
      dropIfUnchanged(edit);
    } catch {
      return { ...recovery, stranded: edit };
    }
  }
  return recovery;
}
