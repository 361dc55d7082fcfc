import type { DocumentDigest } from '../../model/document/digest';
import { documentsOn } from './documents';
import { exportsOn } from '../outbox/outbox';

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
                reference: `${references[i]} in the outbox`,
                period: '',
                total: '',
                quantities: {},
                handedOn: {},
                startedFrom: {},
              },
            ];
      }),
    );
  return [...stored, ...sent];
}
