// Loaded by `symbolsOf`, with the recorder in the place of the encoders.
import { readFile } from '../../src/interchange/read-file';
import { DEFAULT_OPTIONS } from '../../src/model/job';
import { DEFAULT_SETTINGS, NEW_SHOP } from '../../src/model/settings';
import { momentOf } from '../../src/model/values/dates';
import { outputNamed } from '../../src/outputs/list';
import { asked } from './recording-encoders.js';

export async function recordedSymbols(file, outputId) {
  const settings = { ...DEFAULT_SETTINGS, ...NEW_SHOP };
  const job = { ...momentOf(new Date()), settings, options: DEFAULT_OPTIONS };
  const { documents } = await readFile(new TextEncoder().encode(file), { ...settings, today: job.today });
  const { pages } = outputNamed(outputId).produce(documents[0].document, job).drawing;
  for (const page of pages) page();
  return { pdf417: asked.pdf417.splice(0), code39: asked.code39.splice(0), pageCount: pages.length };
}
