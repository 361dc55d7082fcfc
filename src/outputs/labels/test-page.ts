import { labelPages } from '../../labels/pages';
import { testPage } from '../../labels/test-page';
import type { Job } from '../../model/job';
import type { KindId } from '../../model/marking/printers';
import { render, type OutputFile } from '../build';
import { pressOf } from './press';

/** For one kind's printer and stock, or else for the shop's. */
export async function buildTestPage(job: Job, kind?: KindId): Promise<OutputFile> {
  const press = { ...pressOf(job.settings, kind), offsetX: 0, offsetY: 0 };
  const pages = labelPages([testPage(press.isTurned)], press, job.options);
  const { extension, ...made } = await render(
    {
      kind: 'drawing',
      drawing: { title: 'Printer test page', pages },
      format: press.stock.sheet ? 'pdf' : press.format,
      dpi: press.dpi,
      stockId: press.stock.id,
    },
    job,
  );
  return { name: `dockmark-test-page.${extension}`, ...made };
}
