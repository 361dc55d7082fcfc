import { writeM12 } from '../interchange/m12/write';
import { writeCsv } from '../interchange/table/write';
import { FORM_OUTPUTS } from './forms';
import { LABEL_OUTPUTS } from './labels';
import type { Output } from './output';
import { PACKET } from './packet';
import { WAWF_OUTPUTS } from './wawf';

/** A draft is exported as it stands, faults and all. */
const DATA = { group: 'Data', reads: () => false, check: () => [] } satisfies Partial<Output>;

/** Everything that can be produced, in the order it is offered. */
export const OUTPUTS: Output[] = [
  ...FORM_OUTPUTS,
  ...LABEL_OUTPUTS,
  ...WAWF_OUTPUTS,
  PACKET,
  {
    ...DATA,
    id: 'm12',
    title: 'M12 file',
    produce: (shipment, { today }) => ({ kind: 'text', extension: 'm12', text: writeM12(shipment, today) }),
  },
  {
    ...DATA,
    id: 'csv',
    title: 'CSV file',
    produce: (shipment, { today }) => ({ kind: 'text', extension: 'csv', text: writeCsv(shipment, today) }),
  },
];

export const outputById = (id: string): Output | undefined => OUTPUTS.find((output) => output.id === id);
