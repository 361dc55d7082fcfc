import { invoiceTotal } from '../../model/wawf/billing';
import { formatMoney } from '../../model/values/decimal';
import { lineAmount } from '../../model/shipping/shipment';
import { creditGuide, eachLine, required, shaped, sized, systemName, within, type Edit } from './edit';
import { codeOf, extendedDodaac, place } from './routing';

const EDITS: Edit[] = [
  {
    id: 'credit-routing',
    source: creditGuide('2.3'),
    check: ({ document }) => [
      ...required(document, [codeOf('shipTo')]),
      extendedDodaac(document, codeOf('shipTo')),
      place(document, codeOf('shipFrom')),
    ],
  },
  {
    id: 'credit-header',
    source: creditGuide('2.4'),
    check: ({ document }) => [
      ...required(document, [!!document.shipmentNumber && 'shipped']),
      within(document, 'collectionBill', 14),
    ],
  },
  {
    id: 'credit-total',
    source: creditGuide('2.8'),
    check: ({ document }) => {
      const total = invoiceTotal(document);
      return [
        document.lines.length &&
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
    check: eachLine(({ document, line, at, name, paySystem }) => [
      ...required(document, [`${at}.unit`, `${at}.unitPrice`]),
      sized(
        document,
        `${at}.quantity`,
        [8, paySystem === 'MOCAS' || paySystem === 'EBS' ? 0 : 2],
        systemName(paySystem),
      ),
      sized(document, `${at}.unitPrice`, [9, 5]),
      lineAmount(line)?.abs().gte(1e10) && [
        `${at}.unitPrice`,
        `The amount of ${name} must be less than 10 billion.`,
      ],
    ]),
  },
  {
    id: 'credit-acrn',
    source: creditGuide('2.9'),
    check: eachLine(({ document, line, at, name, paySystem }) => {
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
        ...line.acrns.map((_, j) => sized(document, `${at}.acrns.${j}.amount`, [9, 2])),
      ];
    }),
  },
  {
    id: 'credit-allowances',
    source: creditGuide('2.10'),
    check: ({ document, paySystem }) => [
      paySystem !== 'IAPS' &&
        document.allowances.length > 11 && ['allowances', 'A credit invoice takes 11 allowances.'],
    ],
  },
  {
    id: 'credit-references',
    source: creditGuide('2.11'),
    check: ({ document, paySystem }) => [
      document.referenceShipments &&
        paySystem &&
        paySystem !== 'ONEPAY' && ['referenceShipments', 'Only One Pay takes reference shipment numbers.'],
      shaped(
        document,
        'referenceShipments',
        /^[A-Z0-9]{2,22}([, ]+[A-Z0-9]{2,22})*$/,
        'of 2 to 22 letters and digits each',
      ),
    ],
  },
];

export const CREDIT_EDITS: Edit[] = EDITS.map((edit) => ({ kinds: ['credit'], ...edit }));
