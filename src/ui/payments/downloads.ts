import type { Contract } from '../../model/library/contracts';
import { DEFAULT_OPTIONS } from '../../model/job';
import { safeName } from '../../model/values/file-name';
import { counted } from '../../model/values/text';
import { STAGES, type StageName, type WorkRow } from '../../store/agenda';
import { archiveOf } from '../../store/library/archive';
import { listCsv } from './report';
import { downloadBlob } from '../shell/files';
import { messages } from '../shell/messages.svelte';
import { jobNow, today } from '../shell/settings.svelte';
import { work } from '../shell/work.svelte';

export const downloadCsv = (name: string, text: string): void =>
  downloadBlob(`${safeName(name)}.csv`, new Blob([text], { type: 'text/csv' }));

export const downloadList = (stage: StageName, rows: WorkRow[]): void =>
  downloadCsv(`${STAGES[stage]} ${today()}`, listCsv(rows));

export async function downloadOrder(order: Contract): Promise<void> {
  const { name, bytes, missing } = await work.run('Gathering the order', 'zipOrder', {
    archive: await archiveOf(order, today()),
    job: { ...jobNow(), options: DEFAULT_OPTIONS },
  });
  downloadBlob(name, new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/zip' }));
  if (missing) messages.ask(`The ZIP lacks ${counted(missing, 'file')}. Its index page says which.`);
}
