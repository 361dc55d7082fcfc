import { DEFAULT_OPTIONS, type Job } from '../../model/job';
import { loadSent } from '../../store/outbox/outbox';
import type { OutboxEntry } from '../../store/outbox/entry';
import { sendOutput } from '../output/actions';

/** Voids one document of an export. The void uses the document as sent, and is a test file if the export was. */
export async function voidExport(
  { id, outputId, title, name, isTest, documentIds }: OutboxEntry,
  documentId: string,
): Promise<void> {
  const sent = (await loadSent(id)).shipments[documentIds.indexOf(documentId)];
  if (!sent) throw new Error('That document is not in this export.');
  const source = { id: documentId, document: sent };
  const sameWay = (job: Job): Job => ({ ...job, settings: { ...job.settings, production: !isTest } });
  await sendOutput(
    source,
    { id: outputId, title, isNumbered: name.endsWith('.edi') },
    { ...DEFAULT_OPTIONS, purpose: 'void' },
    sameWay,
  );
}
