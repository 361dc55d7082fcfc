import { writeM12 } from '../interchange/m12/write';
import { writeCsv } from '../interchange/table/write';
import { Refusal } from '../model/finding';
import { DOCK_PAPERS } from './dock-papers';
import { FORM_OUTPUTS } from './forms';
import { LABEL_OUTPUTS } from './labels/kinds';
import type { Output } from './output';
import { PACKET } from './packet';
import { REQUEST_OUTPUTS } from './requests';
import { COPY_SHEET } from './wawf/copy-sheet';
import { WAWF_OUTPUTS } from './wawf/edi';

/** A draft is exported as it stands, faults and all. */
const DATA = { group: 'Data', isText: true, reads: () => false, check: () => [] } satisfies Partial<Output>;

/** Everything that can be produced, in the order it is offered. */
export const OUTPUTS: Output[] = [
  ...FORM_OUTPUTS,
  ...REQUEST_OUTPUTS,
  ...DOCK_PAPERS,
  ...LABEL_OUTPUTS,
  ...WAWF_OUTPUTS,
  COPY_SHEET,
  PACKET,
  {
    ...DATA,
    id: 'm12',
    title: 'M12 file',
    produce: (document, { today }) => ({ kind: 'text', extension: 'm12', text: writeM12(document, today) }),
  },
  {
    ...DATA,
    id: 'csv',
    title: 'CSV file',
    produce: (document, { today }) => ({ kind: 'text', extension: 'csv', text: writeCsv(document, today) }),
  },
];

export const outputById = (id: string): Output | undefined => OUTPUTS.find((output) => output.id === id);

export const OUTPUT_IDS = OUTPUTS.map(({ id }) => id).join(', ');

export function outputNamed(id: string): Output {
  const output = outputById(id.trim().toLowerCase());
  if (!output) throw new Refusal(`"${id}" is not an output. The ids are ${OUTPUT_IDS}.`);
  return output;
}
