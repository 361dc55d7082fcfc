import { labelPages } from '../labels/pages';
import { TEST_PAGE } from '../labels/test-page';
import type { Job } from '../model/job';
import { render, type OutputFile } from './build';
import { labelPress } from './label-output';

export async function buildTestPage(job: Job): Promise<OutputFile> {
  const press = labelPress(job);
  const drawing = { title: 'Printer test page', pages: labelPages([TEST_PAGE], press, job.options) };
  const { extension, bytes } = await render(
    { kind: 'drawing', drawing, format: press.stock.sheet ? 'pdf' : job.settings.labelFormat },
    job,
  );
  return { name: `dockmark-test-page.${extension}`, bytes };
}
