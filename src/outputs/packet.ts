import type { ContractDocument } from '../model/document/record';
import { isShipping } from '../model/fields/field';
import { leavesToVsm, type Job } from '../model/job';
import { CERTIFICATE, isCertified } from './dock-papers';
import { FORM_OUTPUTS } from './forms';
import { LABEL_OUTPUTS } from './labels/kinds';
import type { Output } from './output';
import { COPY_SHEET } from './wawf/copy-sheet';
import { WAWF_OUTPUTS } from './wawf/edi';
import { routeFile } from './wawf/route';

/** The document's form, its labels, the WAWF file of the shop's route, and the copy sheet. With no route, the first WAWF file. */
function partsOf(document: ContractDocument, job: Job): Output[] {
  const offered = (outputs: Output[]): Output[] =>
    outputs.filter((output) => !output.isCollection && !output.unneeded?.(document, job));
  const file = job.settings.wawfRoute ? routeFile(document, job) : offered(WAWF_OUTPUTS)[0];
  return [
    ...offered(FORM_OUTPUTS),
    ...(isCertified(document) ? [CERTIFICATE] : []),
    ...offered(LABEL_OUTPUTS).filter(({ id }) => id !== 'shipping-labels' || !leavesToVsm(document, job)),
    ...(job.options.isPaperwork ? [] : offered([...(file ? [file] : []), COPY_SHEET])),
  ];
}

export const PACKET: Output = {
  id: 'packet',
  title: 'Shipment packet',
  group: 'Data',
  isCollection: true,
  isNumbered: true,
  unneeded: (document, job) =>
    isShipping(document.form) && partsOf(document, job).length > 1
      ? undefined
      : 'The document is no shipment of goods.',
  reads: () => false,
  check: () => [],
  parts: partsOf,
  produce: (document, job) => ({
    kind: 'text',
    extension: 'txt',
    text: ['One ZIP file, with:', ...partsOf(document, job).map(({ title }) => `  ${title}`)].join('\n'),
  }),
};
