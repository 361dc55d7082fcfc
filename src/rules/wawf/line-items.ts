import type { PaySystem } from '../../model/codes/pay-systems';
import { UNITS } from '../../model/codes/units';
import { isFamiliarX12Unit, x12Unit, isLaterX12Unit } from '../../model/wawf/x12-codes';
import { decimal } from '../../model/values/decimal';
import { isServices, isZeroLot } from '../../model/shipping/shipment';
import { lookUp, quoted } from '../../model/values/text';
import { transferOf } from '../../model/wawf/transfer';
import {
  COMBOS,
  REPORTS,
  SHIPMENTS,
  comboGuide,
  eachLine,
  fits,
  repeats,
  reportGuide,
  required,
  shaped,
  sized,
  systemName,
  type Edit,
} from './edit';

const CLIN_OR_SLIN: [RegExp, string] = [
  /^\d{4}([A-Z]{2})?$/,
  '4 digits, with 2 letters after them for a sub-line',
];

const LINE_NUMBERS: Partial<Record<PaySystem, [RegExp, string]>> = {
  MOCAS: [/^(\d{4}([A-Z]{2})?|[A-Z][A-Z0-9]{3}|NONE(\d\d)?)$/, 'like 0001, 0001AA, A001 or NONE'],
  EBS: CLIN_OR_SLIN,
  ONEPAY: CLIN_OR_SLIN,
  NAVYERP: [/^(\d{4}([A-Z0-9]{2})?|[A-Z][A-Z0-9]{3})$/, 'like 0001, 0001AA, 000101 or A001'],
};

export const LINE_EDITS: Edit[] = [
  {
    id: 'has-lines',
    source: reportGuide('2.11'),
    kinds: [...SHIPMENTS, 'financing', 'credit', 'voucher'],
    check: ({ document }) => [!document.lines.length && ['lines', 'There are no line items yet. Add one.']],
  },
  {
    id: 'line-count',
    source: reportGuide('2.11'),
    inDraft: true,
    check: ({ document: { lines } }) => [
      lines.length > 999 && ['lines', `WAWF takes 999 line items, and this has ${lines.length}. Split it.`],
    ],
  },
  {
    id: 'line-number',
    source: comboGuide('1.22'),
    inDraft: true,
    check: eachLine(({ document, line: { clin }, at, kind, paySystem }) => {
      const own = kind !== 'property' && paySystem && LINE_NUMBERS[paySystem];
      const [pattern, rule] = own || [/^[A-Z0-9]{4}([A-Z0-9]{2})?$/, '4 or 6 letters and digits'];
      if (!clin) return required(document, [`${at}.clin`]);
      if (!pattern.test(clin))
        return [
          [
            `${at}.clin`,
            `${systemName(own ? paySystem : undefined)} wants a CLIN to be ${rule}. ${quoted(clin)} is not.`,
          ],
        ];
      return [
        /[IO]/.test(clin.replace(/^NONE/, '')) && [
          `${at}.clin`,
          `CLIN ${clin} may not hold the letter I or O.`,
        ],
      ];
    }),
  },
  {
    id: 'line-repeated',
    source: reportGuide('2.24'),
    inDraft: true,
    check: ({ document: { lines } }) =>
      repeats(lines.map(({ clin }) => clin)).map((i) => [
        `lines.${i}.clin`,
        `CLIN ${lines[i]?.clin} appears more than once. Put it on one line.`,
      ]),
  },
  {
    id: 'line-values',
    source: reportGuide('2.11'),
    kinds: [...SHIPMENTS, 'credit', 'voucher'],
    check: eachLine(({ document, at, kind }) =>
      required(document, [
        !(kind === 'property' && transferOf(document).isAnswer) && `${at}.noun`,
        `${at}.quantity`,
      ]),
    ),
  },
  {
    id: 'line-amounts',
    source: comboGuide('1.22'),
    kinds: SHIPMENTS,
    inDraft: true,
    check: eachLine(({ document, line, at }) =>
      required(document, [!!(line.quantity || line.unitPrice) && !line.wawfUnit && `${at}.unit`]),
    ),
  },
  {
    id: 'combo-price',
    source: comboGuide('1.22'),
    kinds: COMBOS,
    check: eachLine(({ line, at, name }) => [
      !line.unitPrice && [
        `${at}.unitPrice`,
        `A combo carries a quantity only with its unit price, and ${name} has none. Type NSP if it is not separately priced.`,
      ],
    ]),
  },
  {
    id: 'report-price',
    source: reportGuide('2.11'),
    kinds: ['report'],
    severity: 'warning',
    check: eachLine(({ line, at, name }) => [
      !line.unitPrice && [
        `${at}.unitPrice`,
        `WAWF's web form asks a unit price, and ${name} has none. Type NSP if it is not separately priced.`,
      ],
    ]),
  },
  {
    id: 'quantity',
    source: comboGuide('1.22'),
    kinds: SHIPMENTS,
    inDraft: true,
    check: eachLine(({ document, line, at, kind, paySystem }) => {
      const quantity = decimal(line.quantity);
      if (kind === 'property') return [sized(document, `${at}.quantity`, [8, 0])];
      if (paySystem === 'EBS' && quantity && fits(quantity, [7, 3])) return [];
      return [sized(document, `${at}.quantity`, [8, paySystem === 'MOCAS' ? 0 : 2], systemName(paySystem))];
    }),
  },
  {
    id: 'price',
    source: comboGuide('1.22'),
    kinds: REPORTS,
    inDraft: true,
    check: eachLine(({ document, line, at, name, paySystem }) => [
      sized(
        document,
        `${at}.unitPrice`,
        [9, paySystem === 'MOCAS' || paySystem === 'ONEPAY' ? 5 : 6],
        systemName(paySystem),
      ),
      decimal(line.unitPrice)?.lt(0) && [
        `${at}.unitPrice`,
        `The unit price of ${name} is below zero. A refund goes on a credit invoice.`,
      ],
    ]),
  },
  {
    id: 'zero-lot',
    source: reportGuide('2.11'),
    kinds: REPORTS,
    check: eachLine(({ document, line, at, name, paySystem }) => {
      if (!isZeroLot(line))
        return [
          line.actualQuantity && [
            `${at}.actualQuantity`,
            `An actual quantity goes only with a zero lot: quantity 0 and unit LO. Take it off ${name}.`,
          ],
          line.quantity === '0' && [
            `${at}.quantity`,
            `The quantity of ${name} is zero. Only a zero lot, with unit LO, may have that.`,
          ],
        ];
      if (paySystem && paySystem !== 'MOCAS')
        return [
          [
            `${at}.quantity`,
            `Only MOCAS bills a zero lot at its unit price. ${systemName(paySystem)} would pay nothing for ${name}.`,
          ],
        ];
      return [
        ...required(document, [!isServices(document) && `${at}.actualQuantity`]),
        sized(document, `${at}.actualQuantity`, [8, 0]),
      ];
    }),
  },
  {
    id: 'unit',
    source: comboGuide('1.22'),
    inDraft: true,
    check: eachLine(({ document, line, at, name }) => {
      const dod = line.wawfUnit ? undefined : lookUp(UNITS, line.unit);
      if (dod && !dod.x12)
        return [
          [
            `${at}.wawfUnit`,
            `Unit ${line.unit} (${dod.name}) on ${name} has no code in WAWF's list of units. Set "Unit for WAWF".`,
          ],
        ];
      return [
        shaped(
          document,
          `${at}.${line.wawfUnit ? 'wawfUnit' : 'unit'}`,
          /^[A-Z0-9]{2}$/,
          '2 letters or digits',
        ),
      ];
    }),
  },
  {
    id: 'unit-converted',
    source: comboGuide('1.22'),
    severity: 'notice',
    check: eachLine(({ line, at, name }) => [
      !line.wawfUnit &&
        x12Unit(line) !== line.unit && [
          `${at}.wawfUnit`,
          `Unit ${line.unit} (${lookUp(UNITS, line.unit)?.name}) on ${name} is ${x12Unit(line)} in WAWF. If the contract in WAWF shows another, set "Unit for WAWF".`,
        ],
    ]),
  },
  {
    id: 'unit-unfamiliar',
    source: comboGuide('1.22'),
    severity: 'warning',
    check: eachLine(({ line, at, name }) => [
      line.unit &&
        !line.wawfUnit &&
        !lookUp(UNITS, line.unit) &&
        !isFamiliarX12Unit(line.unit) && [
          `${at}.unit`,
          `Unit ${quoted(line.unit)} on ${name} goes as it is. WAWF rejects a unit that its table lacks, so look it up there.`,
        ],
    ]),
  },
  {
    id: 'unit-too-new',
    source: comboGuide('1.22'),
    routes: ['x12'],
    severity: 'warning',
    check: eachLine(({ line, at, name }) => [
      isLaterX12Unit(x12Unit(line)) && [
        `${at}.wawfUnit`,
        `The unit of ${name} goes as ${x12Unit(line)}, which X12 4010 lacks, so the file may fail its syntax check. Set "Unit for WAWF".`,
      ],
    ]),
  },
];
