import type { Shipment } from '../model/document';
import { isShipping } from '../model/fields/field';
import type { Job } from '../model/job';
import { FORM_OUTPUTS } from './forms';
import { LABEL_OUTPUTS } from './labels';
import type { Output } from './output';
import { WAWF_OUTPUTS } from './wawf';

/** The document's form, each kind of label that it has, and its first WAWF file. */
function partsOf(shipment: Shipment, job: Job): Output[] {
  const offered = (outputs: Output[]): Output[] =>
    outputs.filter((output) => !output.isCollection && !output.unneeded?.(shipment, job));
  return [
    ...offered(FORM_OUTPUTS),
    ...offered(LABEL_OUTPUTS),
    ...offered(WAWF_OUTPUTS).slice(0, job.options.isPaperwork ? 0 : 1),
  ];
}

export const PACKET: Output = {
  id: 'packet',
  title: 'Shipment packet',
  group: 'Data',
  isCollection: true,
  isNumbered: true,
  unneeded: (shipment, job) =>
    isShipping(shipment.form) && partsOf(shipment, job).length > 1
      ? undefined
      : 'The document is no shipment of goods.',
  reads: () => false,
  check: () => [],
  parts: partsOf,
  produce: (shipment, job) => ({
    kind: 'text',
    extension: 'txt',
    text: ['One ZIP file, with:', ...partsOf(shipment, job).map(({ title }) => `  ${title}`)].join('\n'),
  }),
};
