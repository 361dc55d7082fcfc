import { DoesNotFit } from '../../drawing/page';
import { restoreDocument } from '../../model/document/record';
import type { StoredText } from '../../model/document/stored-text';
import { Refusal, type Finding } from '../../model/finding';
import type { Job } from '../../model/job';
import { DocumentCheck } from '../../outputs/document-check';
import { buildPrintRun, type PrintChoice, type PrintRun } from '../../outputs/steps/print-run';
import type { Progress } from './messages';

export interface PrintRequest extends PrintChoice {
  documents: { shipment: StoredText; job: Job; known: Finding[] }[];
}

export const printRun = ({ documents, ...choice }: PrintRequest, onProgress: Progress): Promise<PrintRun> =>
  buildPrintRun(
    documents.map(({ shipment, job, known }) => new DocumentCheck(restoreDocument(shipment), job, known)),
    choice,
    onProgress,
  ).catch((cause) => {
    throw cause instanceof DoesNotFit ? new Refusal(cause.message) : cause;
  });
