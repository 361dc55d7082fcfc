import { restoreDocument } from '../../model/document/record';
import { Refusal } from '../../model/finding';
import { build } from '../../outputs/build';
import { DocumentCheck } from '../../outputs/document-check';
import { outputNamed } from '../../outputs/list';
import { printedBy, printedIn } from '../../outputs/steps/print';
import { blobOf, type MadeFile } from './blob';
import { pagesOf } from './parallel-pages';
import { type ProduceRequest } from './messages';
import type { Progress } from './messages';

export async function produce(
  { shipment, job, outputId, ranges }: ProduceRequest,
  onProgress: Progress,
): Promise<MadeFile> {
  const output = outputNamed(outputId);
  const drawn = ranges && (await Promise.all(ranges.map(pagesOf))).flat();
  const documentCheck = new DocumentCheck(restoreDocument(shipment), job);
  const { file, findings } = await build(output, documentCheck, {
    onProgress,
    drawn,
  });
  if (!file) throw new Refusal(`${output.title}: ${findings[0]?.message}`);
  const printed = printedBy(output, documentCheck);
  const parts = file.parts?.map((part) => (part.run ? { ...part, printed: printedIn(part, printed) } : part));
  return { ...file, blob: blobOf(file), printed, parts };
}
