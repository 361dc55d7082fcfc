import { invoiceTotal } from '../../model/billing';
import { formatMoney } from '../../model/decimal';
import { lineAmount } from '../../model/shipment';
import { creditGuide, eachLine, required, shaped, sized, systemName, within, type Edit } from './edit';
import { codeOf, extendedDodaac, place } from './routing';

const EDITS: Edit[] = [
  {
    id: 'credit-routing',
    source: creditGuide('2.3'),
    check: ({ shipment }) => [
      ...required(shipment, [codeOf('shipTo')]),
      extendedDodaac(shipment, codeOf('shipTo')),
      place(shipment, codeOf('shipFrom')),
    ],
  },
  {
    id: 'credit-header',
    source: creditGuide('2.4'),
    check: ({ shipment }) => [
      ...required(shipment, [!!shipment.shipmentNumber && 'shipped']),
      within(shipment, 'collectionBill', 14),
    ],
  },
  {
    id: 'credit-total',
    source: creditGuide('2.8'),
    check: ({ shipment }) => {
      const total = invoiceTotal(shipment);
      return [
        shipment.lines.length &&
          total.gte(0) && [
            'lines.0.unitPrice',
            `A credit's total must be below zero, and this is ${formatMoney(total)}. Type the prices with a minus sign.`,
          ],
      ];
    },
  },
  {
    id: 'credit-line',
    source: creditGuide('2.8'),
    check: eachLine(({ shipment, line, at, name, paySystem }) => [
      ...required(shipment, [`${at}.unit`, `${at}.unitPrice`]),
      sized(
        shipment,
        `${at}.quantity`,
        [8, paySystem === 'MOCAS' || paySystem === 'EBS' ? 0 : 2],
        systemName(paySystem),
      ),
      sized(shipment, `${at}.unitPrice`, [9, 5]),
      lineAmount(line)?.abs().gte(1e10) && [
        `${at}.unitPrice`,
        `The amount of ${name} must be less than 10 billion.`,
      ],
    ]),
  },
  {
    id: 'credit-acrn',
    source: creditGuide('2.9'),
    check: eachLine(({ shipment, line, at, name, paySystem }) => {
      const isSplit = line.acrns.length > 1;
      return [
        isSplit &&
          paySystem &&
          paySystem !== 'MOCAS' &&
          paySystem !== 'ONEPAY' && [`${at}.acrns`, `${systemName(paySystem)} takes one ACRN on a line.`],
        isSplit &&
          lineAmount(line)?.gte(0) && [
            `${at}.acrns`,
            `Only a line below zero can be split among ACRNs, and ${name} is not.`,
          ],
        ...line.acrns.map((_, j) => sized(shipment, `${at}.acrns.${j}.amount`, [9, 2])),
      ];
    }),
  },
  {
    id: 'credit-allowances',
    source: creditGuide('2.10'),
    check: ({ shipment, paySystem }) => [
      paySystem !== 'IAPS' &&
        shipment.allowances.length > 11 && ['allowances', 'A credit invoice takes 11 allowances.'],
    ],
  },
  {
    id: 'credit-references',
    source: creditGuide('2.11'),
    check: ({ shipment, paySystem }) => [
      shipment.referenceShipments &&
        paySystem &&
        paySystem !== 'ONEPAY' && ['referenceShipments', 'Only One Pay takes reference shipment numbers.'],
      shaped(
        shipment,
        'referenceShipments',
        /^[A-Z0-9]{2,22}([, ]+[A-Z0-9]{2,22})*$/,
        'of 2 to 22 letters and digits each',
      ),
    ],
  },
];

export const CREDIT_EDITS: Edit[] = EDITS.map((edit) => ({ kinds: ['credit'], ...edit }));
