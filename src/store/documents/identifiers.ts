import type { ContractDocument } from '../../model/document/record';
import { tcnKey } from '../../model/identifiers/tcn';
import { tcnPaths } from '../../model/shipping/tcns';
import { db } from '../database';
import { searchable } from './summary';

export function identifiersOf(document: ContractDocument): string {
  let text = [...tcnPaths(document).keys()].map((tcn) => `${tcnKey(tcn)}\n`).join('');
  for (const { items } of document.lines) {
    for (const { uii, serial, embedded } of items) {
      if (uii) text += `${uii}\n`;
      // A serial is marked, since two parts may share one and only UIIs must be unique.
      if (serial) text += `#${serial}\n`;
      for (const inner of embedded) text += `${inner.uii}\n${inner.serial && `#${inner.serial}\n`}`;
    }
  }
  return text;
}

/** Each UII and TCN in a document other than this one, with that document's reference. The trash does not count. */
export async function usedOutside(id?: string): Promise<Map<string, string>> {
  const others = (await db.identifiers.toArray()).filter((entry) => entry.id !== id);
  const summaries = await db.summaries.bulkGet(others.map((entry) => entry.id));
  const used = new Map<string, string>();
  others.forEach(({ text }, i) => {
    const summary = summaries[i];
    if (!summary || summary.trashedAt) return;
    for (const uii of String(text).split('\n'))
      if (uii && !uii.startsWith('#')) used.set(uii, summary.reference || 'an untitled document');
  });
  return used;
}

/** Each document's UIIs and serials, to search in. */
export const loadSearchableIdentifiers = async (): Promise<Map<string, string>> =>
  new Map((await db.identifiers.toArray()).map(({ id, text }) => [id, searchable(String(text))]));
