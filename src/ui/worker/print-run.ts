import { DoesNotFit } from '../../drawing/page';
import { restoreDocument } from '../../model/document/record';
import { Refusal, type Finding } from '../../model/finding';
import type { Job } from '../../model/job';
import type { StoredText } from '../../model/document/stored-text';
import { DocumentCheck } from '../../outputs/document-check';
import { buildPrintRun, type PrintChoice, type PrintRun } from '../../outputs/steps/print';
import type { Progress } from './messages';

export interface PrintRequest extends PrintChoice {
  shipment: StoredText;
  job: Job;
  known: Finding[];
}

export const printRun = (
  { shipment, job, known, ...choice }: PrintRequest,
  onProgress: Progress,
): Promise<PrintRun> =>
  buildPrintRun(new DocumentCheck(restoreDocument(shipment), job, known), choice, onProgress).catch(
    (cause) => {
      throw cause instanceof DoesNotFit ? new Refusal(cause.message) : cause;
    },
  );
