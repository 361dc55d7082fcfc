import type { ContractDocument } from '../../model/document/record';
import { isError } from '../../model/finding';
import type { Job } from '../../model/job';
import type { Progress } from '../../model/values/progress';
import { buildBatch, canBatch, type BatchFile } from '../../outputs/batch';
import { DocumentCheck } from '../../outputs/document-check';
import { OUTPUTS, outputNamed } from '../../outputs/list';
import type { Output } from '../../outputs/output';
import { printedBy, printedIn } from '../../outputs/steps/print';
import { standingOf, type Offer } from './check-document';

export interface BatchOffer extends Offer {
  /** The places in the list of the documents that are ready. */
  ready: number[];
  leftOut: { index: number; reason: string }[];
}

function offerOf(output: Output, inspections: DocumentCheck[]): BatchOffer[] {
  const unneeded = inspections.map(({ document, job }) => output.unneeded?.(document, job));
  const first = inspections[unneeded.indexOf(undefined)];
  if (!first) return [];
  const reasons = inspections.map(
    (documentCheck, i) => unneeded[i] ?? documentCheck.findingsFor(output).find(isError)?.message,
  );
  return [
    {
      ...standingOf(output, first, []),
      companion:
        inspections
          .map(({ document, job }, i) => !reasons[i] && output.companion?.(document, job))
          .find((id) => !!id) || undefined,
      ready: reasons.flatMap((reason, index) => (reason ? [] : [index])),
      leftOut: reasons.flatMap((reason, index) => (reason ? [{ index, reason }] : [])),
    },
  ];
}

/** What can be made of several documents at once. */
export function batchOffers(documents: ContractDocument[], job: Job, onProgress: Progress): BatchOffer[] {
  const inspections = documents.map((document) => new DocumentCheck(document, job));
  return OUTPUTS.filter(canBatch).flatMap((output, i, all) => {
    onProgress(i / all.length);
    return offerOf(output, inspections);
  });
}

/** The job's control number is the first of as many as there are documents. */
export async function produceBatch(
  documents: ContractDocument[],
  job: Job,
  outputId: string,
  onProgress: Progress,
): Promise<(BatchFile & { printedOf: Record<string, string>[] })[]> {
  let number = job.controlNumber;
  const inspections = documents.map((document) => new DocumentCheck(document, job));
  const output = outputNamed(outputId);
  const files = await buildBatch(output, inspections, {
    onProgress,
    takeControlNumber: async () => number++,
  });
  return files.map((file) => ({
    ...file,
    printedOf: file.indexes.map((index) =>
      printedIn(file, printedBy(output, inspections[index] as DocumentCheck)),
    ),
  }));
}
