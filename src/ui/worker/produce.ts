import { restoreShipment } from '../../model/document';
import type { StoredText } from '../../model/stored-text';
import { Refusal } from '../../model/finding';
import type { Job } from '../../model/job';
import { build, type OutputFile } from '../../outputs/build';
import { Inspection } from '../../outputs/inspection';
import { outputNamed } from '../../outputs/list';
import type { Progress } from './tasks';

export interface ProduceRequest {
  shipment: StoredText;
  job: Job;
  outputId: string;
}

export async function produce(
  { shipment, job, outputId }: ProduceRequest,
  onProgress: Progress,
): Promise<OutputFile> {
  const output = outputNamed(outputId);
  const { file, findings } = await build(output, new Inspection(restoreShipment(shipment), job), {
    onProgress,
  });
  if (!file) throw new Refusal(`${output.title}: ${findings[0]?.message}`);
  return file;
}
