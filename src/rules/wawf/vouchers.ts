import { calendarDate } from '../../model/dates';
import { decimal, formatMoney, sum } from '../../model/decimal';
import { PROGRAM_FIELDS } from '../../model/fields/requests';
import { bareNumber } from '../../model/identifiers/contract';
import { documentTotal } from '../../model/requests/amounts';
import {
  MONTHS,
  grantLines,
  grantRequested,
  hasMonths,
  nowRequested,
  usesLine11,
  usesLine12,
} from '../../model/requests/grant';
import { eachLine, grantGuide, required, shaped, sized, within, type Edit, type Fault } from './edit';
import { codeOf, dodaac } from './routing';

/** The cost voucher's own guide was not at hand. */
const FIELD_LIST = "WAWF's list of document fields";

/** The grant voucher and the cost voucher. */
export const VOUCHER_EDITS: Edit[] = [
  {
    id: 'voucher-header',
    source: grantGuide('2.6'),
    kinds: ['grant', 'voucher'],
    check: ({ shipment, paySystem }) => {
      const { periodStart, periodEnd } = shipment;
      return [
        ...required(shipment, ['voucherNumber', 'voucherDate', 'periodStart', 'periodEnd']),
        paySystem === 'MOCAS'
          ? shaped(shipment, 'voucherNumber', /^BVN[A-Z0-9]{1,19}$/, 'like BVN0001 under MOCAS')
          : shaped(shipment, 'voucherNumber', /^.{2,22}$/, '2 to 22 characters'),
        calendarDate(periodStart) &&
          calendarDate(periodEnd) &&
          periodEnd < periodStart && ['periodEnd', 'The period ends before it starts.'],
      ];
    },
  },
  {
    id: 'grant-numbers',
    source: grantGuide('2.1'),
    kinds: ['grant'],
    check: ({ shipment }) => {
      const [contract, order] = [bareNumber(shipment.contract), bareNumber(shipment.order)];
      return [
        ...required(shipment, ['contract']),
        contract &&
          !(order.length >= 13 ? /^\w{1,19}$/ : /^\w{13}$/).test(contract) && [
            'contract',
            'A grant number has 13 letters and digits, unless its order has 13 or 17.',
          ],
        ![0, 4, 13, 17].includes(order.length) && ['order', 'An order number has 4, 13 or 17 characters.'],
      ];
    },
  },
  {
    id: 'grant-header',
    source: grantGuide('2.6'),
    kinds: ['grant'],
    check: ({ shipment }) => [
      ...required(shipment, [codeOf('approver'), 'basis', 'paymentType']),
      shaped(shipment, 'employerId', /^\d\d-?\d{7}$/, '9 digits'),
      within(shipment, 'payeeAccount', 22),
    ],
  },
  {
    id: 'grant-computation',
    source: grantGuide('2.8'),
    kinds: ['grant'],
    check: ({ shipment }) => [
      usesLine11(shipment) &&
        usesLine12(shipment) && ['estimatedOutlays', 'Fill in line 11 or line 12, not both.'],
      usesLine12(shipment) &&
        shipment.paymentType !== 'A' && ['estimatedOutlays', 'Line 12 is only for an advance alone.'],
      hasMonths(shipment) &&
        shipment.paymentType === 'R' && [
          'programs',
          'A reimbursement has no advances by month. Clear line j.',
        ],
      shipment.programs.length > 3 && ['programs', 'A voucher has at most three programs.'],
      !grantRequested(shipment).gt(0) && [
        usesLine12(shipment) ? 'estimatedOutlays' : 'programs',
        'The amount requested must be above zero.',
      ],
    ],
  },
  {
    id: 'grant-amounts',
    source: grantGuide('2.8'),
    kinds: ['grant'],
    check: ({ shipment }) => [
      ...['estimatedOutlays', 'cashOnHand'].map((key) =>
        shaped(shipment, key, /^\d+\.\d\d$/, 'zero or more, in whole cents'),
      ),
      ...(usesLine11(shipment) ? shipment.programs : []).flatMap((program, i): Fault[] => {
        const negative = grantLines(shipment).find(({ of }) => of(program).lt(0));
        return [
          ...required(shipment, [`programs.${i}.name`]),
          within(shipment, `programs.${i}.name`, 80),
          ...Object.keys(PROGRAM_FIELDS)
            .slice(1)
            .map((key) => sized(shipment, `programs.${i}.${key}`, [12, 2])),
          negative && [
            `programs.${i}.${negative.key ?? 'outlays'}`,
            `Line 11${negative.letter} of program ${i + 1} is below zero, which the worksheet does not allow.`,
          ],
        ];
      }),
    ],
  },
  {
    id: 'grant-months',
    source: 'SF 270, line 11j',
    kinds: ['grant'],
    severity: 'warning',
    check: ({ shipment }) =>
      shipment.programs.map((program, i) => {
        const months = sum(MONTHS.map((key) => decimal(program[key])));
        return (
          months.gt(0) &&
          months.gt(nowRequested(program)) && [
            `programs.${i}.month1`,
            `The advances by month of program ${i + 1} come to ${formatMoney(months)}, more than line 11i.`,
          ]
        );
      }),
  },
  {
    id: 'voucher-routing',
    source: FIELD_LIST,
    kinds: ['voucher'],
    check: ({ shipment }) => [
      ...required(shipment, ['auditOffice', codeOf('approver')]),
      dodaac(shipment, 'auditOffice'),
    ],
  },
  {
    id: 'voucher-lines',
    source: FIELD_LIST,
    kinds: ['voucher'],
    check: (submission) => {
      const [total, stated] = [
        sum([documentTotal(submission.shipment)]),
        decimal(submission.shipment.statedTotal),
      ];
      return [
        ...eachLine(({ shipment, at }) => [
          ...required(shipment, [`${at}.unit`, `${at}.unitPrice`]),
          sized(shipment, `${at}.unitPrice`, [12, 5]),
        ])(submission),
        stated &&
          !stated.eq(total) && [
            'statedTotal',
            `Total says ${formatMoney(stated)}, but the lines add up to ${formatMoney(total)}.`,
          ],
      ];
    },
  },
  {
    id: 'voucher-final',
    source: FIELD_LIST,
    kinds: ['voucher'],
    severity: 'warning',
    check: ({ shipment: { voucherNumber, finalInvoice }, paySystem }) => [
      paySystem === 'MOCAS' &&
        voucherNumber &&
        voucherNumber.endsWith('Z') !== (finalInvoice === 'Y') && [
          'finalInvoice',
          "Under MOCAS a final voucher's number ends in Z, and no other does.",
        ],
    ],
  },
];
