import { calendarDate } from '../../model/values/dates';
import { decimal, formatMoney, sum } from '../../model/values/decimal';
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
    check: ({ document, paySystem }) => {
      const { periodStart, periodEnd } = document;
      return [
        ...required(document, ['voucherNumber', 'voucherDate', 'periodStart', 'periodEnd']),
        paySystem === 'MOCAS'
          ? shaped(document, 'voucherNumber', /^BVN[A-Z0-9]{1,19}$/, 'like BVN0001 under MOCAS')
          : shaped(document, 'voucherNumber', /^.{2,22}$/, '2 to 22 characters'),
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
    check: ({ document }) => {
      const contract = bareNumber(document.contract);
      const order = bareNumber(document.order);
      return [
        ...required(document, ['contract']),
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
    check: ({ document }) => [
      ...required(document, [codeOf('approver'), 'basis', 'paymentType']),
      shaped(document, 'employerId', /^\d\d-?\d{7}$/, '9 digits'),
      within(document, 'payeeAccount', 22),
    ],
  },
  {
    id: 'grant-computation',
    source: grantGuide('2.8'),
    kinds: ['grant'],
    check: ({ document }) => [
      usesLine11(document) &&
        usesLine12(document) && ['estimatedOutlays', 'Fill in line 11 or line 12, not both.'],
      usesLine12(document) &&
        document.paymentType !== 'A' && ['estimatedOutlays', 'Line 12 is only for an advance alone.'],
      hasMonths(document) &&
        document.paymentType === 'R' && [
          'programs',
          'A reimbursement has no advances by month. Clear line j.',
        ],
      document.programs.length > 3 && ['programs', 'A voucher has at most three programs.'],
      !grantRequested(document).gt(0) && [
        usesLine12(document) ? 'estimatedOutlays' : 'programs',
        'The amount requested must be above zero.',
      ],
    ],
  },
  {
    id: 'grant-amounts',
    source: grantGuide('2.8'),
    kinds: ['grant'],
    check: ({ document }) => [
      ...['estimatedOutlays', 'cashOnHand'].map((key) =>
        shaped(document, key, /^\d+\.\d\d$/, 'zero or more, in whole cents'),
      ),
      ...(usesLine11(document) ? document.programs : []).flatMap((program, i): Fault[] => {
        const negative = grantLines(document).find(({ of }) => of(program).lt(0));
        return [
          ...required(document, [`programs.${i}.name`]),
          within(document, `programs.${i}.name`, 80),
          ...Object.keys(PROGRAM_FIELDS)
            .slice(1)
            .map((key) => sized(document, `programs.${i}.${key}`, [12, 2])),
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
    check: ({ document }) =>
      document.programs.map((program, i) => {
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
    check: ({ document }) => [
      ...required(document, ['auditOffice', codeOf('approver')]),
      dodaac(document, 'auditOffice'),
    ],
  },
  {
    id: 'voucher-lines',
    source: FIELD_LIST,
    kinds: ['voucher'],
    check: (submission) => {
      const total = sum([documentTotal(submission.document)]);
      const stated = decimal(submission.document.statedTotal);
      return [
        ...eachLine(({ document, at }) => [
          ...required(document, [`${at}.unit`, `${at}.unitPrice`]),
          sized(document, `${at}.unitPrice`, [12, 5]),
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
    check: ({ document: { voucherNumber, finalInvoice }, paySystem }) => [
      paySystem === 'MOCAS' &&
        voucherNumber &&
        voucherNumber.endsWith('Z') !== (finalInvoice === 'Y') && [
          'finalInvoice',
          "Under MOCAS a final voucher's number ends in Z, and no other does.",
        ],
    ],
  },
];
