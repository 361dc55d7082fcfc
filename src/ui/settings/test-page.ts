import type { Job } from '../../model/job';
import type { KindId } from '../../model/marking/printers';
import type { OutputFile } from '../../outputs/build';
import { printFiles } from '../print/print';
import { download } from '../shell/files';
import { jobNow } from '../shell/settings.svelte';
import { work } from '../shell/work.svelte';

/** For one kind's printer, or else the shop's. It goes the way that Print sends that stock. */
export async function printTestPage(kind?: KindId, isDownload = false): Promise<void> {
  const make = (job: Job): Promise<OutputFile> => work.run('Making the test page', 'testPage', { job, kind });
  if (isDownload) return download(await make(jobNow()));
  await printFiles(async (suited) => ({ files: [await make(suited(jobNow()))] }));
}
