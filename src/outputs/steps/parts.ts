import type { Drawing } from '../../drawing/page';
import { dd250 } from '../../forms/dd250/dd250';
import { formOf, type ContractDocument } from '../../model/document/record';
import { leavesToVsm, type Job } from '../../model/job';
import { hasBoxes } from '../../model/shipping/shipment';
import { checkDd250 } from '../../rules/forms';
import { CERTIFICATE, isCertified } from '../dock-papers';
import { FORM_OUTPUTS } from '../forms';
import { LABEL_KINDS, LABEL_OUTPUTS } from '../labels/kinds';
import type { LabelKind } from '../labels/label-output';
import type { Output } from '../output';
import { REQUEST_OUTPUTS } from '../requests';
import { fingerprintOfOne, fingerprintsOf } from './print-fingerprints';

/** One thing that the Label or Ship step prints: a kind of label, or the document's form. */
export interface PrintPart {
  output: Output;
  kind?: LabelKind;
}

/** The offices are known by their codes, and an invoice is no business of whoever opens the box. */
const NOT_FOR_PACKING = /^(parties\.(admin|payOffice)\.name|invoice(Number|Date))$/;

const DD250 = FORM_OUTPUTS.find(({ id }) => id === 'dd250') as Output;

export const PACKING_LIST: Output = {
  ...DD250,
  id: 'packing-list',
  title: 'Packing list',
  reads: (path, document) => !NOT_FOR_PACKING.test(path) && DD250.reads(path, document),
  prepared: (document) => ({ ...document, invoiceNumber: '', invoiceDate: '' }),
  check: (document) =>
    checkDd250(document, 'packing-list').filter(({ field }) => !NOT_FOR_PACKING.test(field)),
  produce: (document) => ({ kind: 'drawing', format: 'pdf', drawing: dd250(document, 'packing-list') }),
};

/** The document on paper. With goods, a DD 250 goes as their packing list. */
export const paperOf = (document: ContractDocument, job: Job): Output =>
  hasBoxes(document) && formOf(document) === 'DD250'
    ? PACKING_LIST
    : ([...FORM_OUTPUTS, ...REQUEST_OUTPUTS].find(({ unneeded }) => !unneeded?.(document, job)) ?? DD250);

const LABEL_PARTS: PrintPart[] = LABEL_KINDS.map((kind) => ({
  kind,
  output: LABEL_OUTPUTS.find(({ id }) => id === kind.id) as Output,
}));

/** Every part that this shop has a use for, labels first. */
export function printParts(document: ContractDocument, job: Job): PrintPart[] {
  const labels = (hasBoxes(document) ? LABEL_PARTS : []).filter(
    ({ output }) =>
      !output.unneeded?.(document, job) && !(output.id === 'shipping-labels' && leavesToVsm(document, job)),
  );
  return [
    ...labels,
    ...(isCertified(document) ? [{ output: CERTIFICATE }] : []),
    { output: paperOf(document, job) },
  ];
}

export function drawingOf(output: Output, document: ContractDocument, job: Job): Drawing {
  const product = output.produce(document, job);
  return product.kind === 'drawing' ? product.drawing : { title: output.title, pages: [] };
}

/** Fingerprints of what a part says: one for each label, or one for a part that is printed whole. */
export const fingerprintsOfPart = (
  { output, kind }: PrintPart,
  document: ContractDocument,
  job: Job,
): string[] =>
  kind
    ? fingerprintsOf(kind.contents(document, job))
    : [fingerprintOfOne(drawingOf(output, document, job).pages.map((page) => fingerprintOfOne(page())))];
