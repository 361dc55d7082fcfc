import { DoesNotFit } from '../../drawing/page';
import { restoreShipment } from '../../model/document';
import { Refusal, type Finding } from '../../model/finding';
import type { Job } from '../../model/job';
import type { StoredText } from '../../model/stored-text';
import { Inspection } from '../../outputs/inspection';
import { buildPrintRun, type PrintChoice, type PrintRun } from '../../outputs/steps/print';
import type { Progress } from './tasks';

export interface PrintRequest extends PrintChoice {
  shipment: StoredText;
  job: Job;
  known: Finding[];
}

export const printRun = (
  { shipment, job, known, ...choice }: PrintRequest,
  onProgress: Progress,
): Promise<PrintRun> =>
  buildPrintRun(new Inspection(restoreShipment(shipment), job, known), choice, onProgress).catch((cause) => {
    throw cause instanceof DoesNotFit ? new Refusal(cause.message) : cause;
  });
