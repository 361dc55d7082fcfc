import type { DocumentDigest } from '../../model/document/digest';
import { byDocument } from '../../model/history/event';
import { stateOf } from '../../model/history/state';
import { loadEvents } from '../history';
import { exportsOn } from '../outbox/outbox';
import { documentsOn } from './documents';

/** The other documents on a contract and order. One that went to WAWF keeps its number taken, even once it is deleted here. */
export async function digestsOn(contractKey: string, id?: string): Promise<DocumentDigest[]> {
  const [stored, entries] = await Promise.all([documentsOn(contractKey, id), exportsOn(contractKey)]);
  const passed = new Set([id, ...stored.map((summary) => summary.id)]);
  const sent = entries
    .filter(({ isTest }) => !isTest)
    .flatMap(({ purpose, documentIds, references, filings }) =>
      filings.flatMap(({ key, ...filing }, i): DocumentDigest[] => {
        if (key !== contractKey || passed.has(documentIds[i])) return [];
        passed.add(documentIds[i]);
        return purpose === 'void'
          ? []
          : [
              {
                ...filing,
                reference: `${references[i]} as it went to WAWF`,
                period: '',
                total: '',
                quantities: {},
                handedOn: {},
                startedFrom: {},
              },
            ];
      }),
    );
  const histories = byDocument(await loadEvents(stored.map((summary) => summary.id)));
  const own = stored.map((summary): DocumentDigest => {
    const { shipped, entered } = stateOf(histories.get(summary.id) ?? []);
    return summary.form === 'DD250' && summary.hasBoxes
      ? { ...summary, hasLeft: !!(shipped ?? entered) }
      : summary;
  });
  return [...own, ...sent];
}
