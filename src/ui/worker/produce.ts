import { restoreShipment } from '../../model/document';
import { Refusal } from '../../model/finding';
import type { Job } from '../../model/job';
import type { StoredText } from '../../model/stored-text';
import { build } from '../../outputs/build';
import { Inspection } from '../../outputs/inspection';
import { outputNamed } from '../../outputs/list';
import { printedBy, printedIn } from '../../outputs/steps/print';
import { blobOf, type MadeFile } from './blob';
import { pagesOf, type DrawnShare } from './shares';
import type { Progress } from './tasks';

export interface ProduceRequest {
  shipment: StoredText;
  job: Job;
  outputId: string;
  shares?: DrawnShare[];
}

export async function produce(
  { shipment, job, outputId, shares }: ProduceRequest,
  onProgress: Progress,
): Promise<MadeFile> {
  const output = outputNamed(outputId);
  const drawn = shares && (await Promise.all(shares.map(pagesOf))).flat();
  const inspection = new Inspection(restoreShipment(shipment), job);
  const { file, findings } = await build(output, inspection, {
    onProgress,
    drawn,
  });
  if (!file) throw new Refusal(`${output.title}: ${findings[0]?.message}`);
  const printed = printedBy(output, inspection);
  const parts = file.parts?.map((part) => (part.run ? { ...part, printed: printedIn(part, printed) } : part));
  return { ...file, blob: blobOf(file), printed, parts };
}
