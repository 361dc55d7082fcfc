import type { ContractDocument } from '../../model/document/record';
import { isError } from '../../model/finding';
import type { Job } from '../../model/job';
import { buildBatch, canBatch, type BatchFile } from '../../outputs/batch';
import { DocumentCheck } from '../../outputs/document-check';
import { OUTPUTS, outputNamed } from '../../outputs/list';
import type { Output } from '../../outputs/output';
import { printedBy, printedIn } from '../../outputs/steps/print';
import { standingOf, type Offer } from './check-document';

import type { Progress } from './messages';

export interface BatchOffer extends Offer {
  /** The places in the list of the documents that are ready. */
  ready: number[];
  leftOut: { index: number; reason: string }[];
}

function offerOf(output: Output, inspections: DocumentCheck[]): BatchOffer[] {
  const unneeded = inspections.map(({ shipment, job }) => output.unneeded?.(shipment, job));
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
          .map(({ shipment, job }, i) => !reasons[i] && output.companion?.(shipment, job))
          .find((id) => !!id) || undefined,
      ready: reasons.flatMap((reason, index) => (reason ? [] : [index])),
      leftOut: reasons.flatMap((reason, index) => (reason ? [{ index, reason }] : [])),
    },
  ];
}

/** What can be made of several documents at once. */
export function batchOffers(shipments: ContractDocument[], job: Job, onProgress: Progress): BatchOffer[] {
  const inspections = shipments.map((shipment) => new DocumentCheck(shipment, job));
  return OUTPUTS.filter(canBatch).flatMap((output, i, all) => {
    onProgress(i / all.length);
    return offerOf(output, inspections);
  });
}

/** The job's control number is the first of as many as there are documents. */
export async function produceBatch(
  shipments: ContractDocument[],
  job: Job,
  outputId: string,
  onProgress: Progress,
): Promise<(BatchFile & { printedOf: Record<string, string>[] })[]> {
  let number = job.controlNumber;
  const inspections = shipments.map((shipment) => new DocumentCheck(shipment, job));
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
