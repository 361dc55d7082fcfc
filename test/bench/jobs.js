import { fixture } from '../support/fixtures.js';

const [HEADER] = fixture('pumps.m12')
  .replaceAll('\r', '')
  .split(/^CLIN:/m);

const padded = (number, digits) => String(number).padStart(digits, '0');

const line = (index, quantity, uiis) => [
  `CLIN: ${padded(index + 1, 4)}`,
  ...[
    'NSN: 4320-01-900-7712',
    'PN: PMP-40',
    'NOUN: PUMP, ROTARY',
    `QTY: ${quantity}`,
    'UI: EA',
    'UNITPRC: 72.50',
  ],
  ...['PRESMETH: M51', 'PKGDATE: 12/26', 'WEIGHT: 88', 'CUBE: 4'],
  ...uiis.map((uii) => `UID2: ${uii}`),
];

export const serial = (index) => `B${padded(index, 6)}`;

/** An M12 shipment with its items dealt evenly over its lines. */
export function shipmentFile({ lines, items, hasUiis = true, form = 'DD250' }) {
  const body = Array.from({ length: lines }, (_, i) => {
    const [first, end] = [i, i + 1].map((edge) => Math.floor((edge * items) / lines));
    const uiis = Array.from(
      { length: hasUiis ? end - first : 0 },
      (_, j) => `D7QK55PMP-40${serial(first + j)}`,
    );
    return line(i, end - first, uiis).join('\n');
  });
  const own = form === 'DD250' ? '' : `FORMTYPE: ${form}\nREQN-NUM: N99AB163300007\nDOC-ID: A5A\n`;
  return `${HEADER}${own}${body.join('\n')}\n`;
}

/** The message on the unit label of an item in `shipmentFile`. */
export const unitMessage = (index) =>
  `[)>\x1e06\x1dN4320019007712\x1d17V7QK55\x1d1PPMP-40\x1d8KSPE8E926F0021\x1e06\x1dS${serial(index)}\x1d25SD7QK55PMP-40${serial(index)}\x1e\x04`;

/** One-line shipments, each with a UII and on an order of its own. */
export const manyShipmentsFile = (count) =>
  Array.from({ length: count }, (_, i) =>
    HEADER.replace('WO-7731', `WO-${padded(i, 5)}`)
      .replace('F0021', `F${padded(i, 4)}`)
      .replace('HLM0004', 'HLM0001')
      .replace('INV-NUM: 7731', `INV-NUM: ${i}`)
      .concat(line(0, 1, [`D7QK55PMP-40${serial(i)}`]).join('\n')),
  ).join('\n');
