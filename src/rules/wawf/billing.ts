import { adjustmentsOf, currencyPlaces, discountsOf, invoiceTotal } from '../../model/wawf/billing';
import type { PaySystem } from '../../model/codes/pay-systems';
import { decimal, formatMoney } from '../../model/values/decimal';
import type { ContractDocument } from '../../model/document/record';
import { captionAt } from '../../model/document/paths';
import { isFinalInvoice, isFastPay, linesTotal } from '../../model/shipping/shipment';
import { takesNetDays } from '../../model/wawf/sent-values';
import {
  COMBOS,
  comboGuide,
  fits,
  repeats,
  reportGuide,
  required,
  shaped,
  sized,
  systemName,
  within,
  type Edit,
  type Fault,
  type Kind,
  FILES,
  REPORTS,
} from './edit';

interface Terms {
  /** Whether this many percents, amounts and net days may go together. */
  allows: (percents: number, amounts: number, nets: number) => boolean;
  rule: string;
  /** The most decimal places in a discount percent. */
  places: number;
}

const ANY_TERMS: Terms = { allows: (p, a, n) => p + a + n <= 5, rule: 'five terms in all', places: 3 };

/** 857 guide, 1.19. */
const TERMS: Partial<Record<PaySystem, Terms>> = {
  MOCAS: { allows: (p, a) => p + a <= 1, rule: 'one discount', places: 2 },
  EBS: { allows: (p, a) => p <= 1 && !a, rule: 'one discount, as a percent', places: 1 },
  CAPS: { allows: (p, a) => p <= 3 && !a, rule: 'three discounts, each as a percent', places: 3 },
  ONEPAY: {
    allows: (p, a) => (p <= 2 && !a) || (a === 1 && !p),
    rule: 'two discounts as percents, or one as an amount',
    places: 2,
  },
  IAPS: { allows: (p, a, n) => p + a + n <= 1, rule: 'one discount or net days', places: 2 },
};

/** What a pay system does not take of a document's charges and allowances (857 guide, 1.21). */
function adjustmentRule(
  { charges, allowances }: ContractDocument,
  paySystem: PaySystem | undefined,
): string | false {
  const only = (...codes: string[]): boolean =>
    charges.length <= 1 && charges.every(({ code }) => codes.includes(code));
  const has = (wanted: string): boolean => charges.some(({ code }) => code === wanted);
  const count = charges.length + allowances.length;
  switch (paySystem) {
    case 'MOCAS':
      return (
        (allowances.length > 0 || !only('I260', 'F460')) &&
        'takes no allowance, and one charge: transportation or postage'
      );
    case 'EBS':
      return (
        (allowances.length > 0 || !only('I260') || !!decimal(charges[0]?.amount ?? '')?.gte(250)) &&
        'takes no allowance, and one charge: transportation, below $250'
      );
    case 'ONEPAY':
      return has('I260')
        ? 'wants transportation as line 9999, with quantity 1 EA and no part number'
        : count > 3 && 'takes three charges and allowances in all';
    case 'CAPS':
      return (
        (!only('I260') || allowances.length > 11) && 'takes one charge, for transportation, and 11 allowances'
      );
    case 'NAVYERP':
      return (
        [charges, allowances].some((rows) => repeats(rows.map(({ code }) => code)).length) &&
        'takes each charge and allowance once'
      );
    case 'IAPS':
      if (has('F690')) return 'does not take a prior balance as a charge';
  }
  return paySystem === 'STANDARD' && allowances.length > 0
    ? 'takes no allowance'
    : count > 25 && 'takes 25 charges and allowances in all';
}

const MOST_TAXES: Partial<Record<PaySystem, number>> = { MOCAS: 0, EBS: 0, STANDARD: 0, ONEPAY: 3 };

const amountFaults = (document: ContractDocument, path: string, whole = 9): Fault[] => [
  ...required(document, [path]),
  sized(document, path, [whole, currencyPlaces(document.currency) ?? 2]),
  shaped(document, path, /^[^-]/, 'above zero'),
];

const BILLED: Kind[] = [...COMBOS, 'credit'];

export const BILLING_EDITS: Edit[] = [
  {
    id: 'discount',
    source: comboGuide('1.19'),
    kinds: COMBOS,
    inDraft: true,
    check: ({ document, paySystem }) => [
      ...discountsOf(document).flatMap(({ percent, days, amount, date, path }): Fault[] => {
        const { places } = (paySystem && TERMS[paySystem]) ?? ANY_TERMS;
        const rate = decimal(percent);
        const isPair = percent && days ? !amount && !date : amount && date && !percent && !days;
        if (!isPair) return [[path, 'A discount is a percent with its days, or an amount with its date.']];
        if (amount) return amountFaults(document, `${path}.amount`, 8);
        return [
          rate &&
            !fits(rate, [2, places]) && [
              path,
              `${systemName(paySystem)} takes a discount below 100 percent, with ${places === 1 ? 'one decimal' : `${places} decimals`}.`,
            ],
          !/^\d\d?$/.test(days) && [path, 'Discount days must be a whole number below 100.'],
        ];
      }),
      sized(document, 'netDays', [2, 0]),
    ],
  },
  {
    id: 'terms-left-out',
    source: comboGuide('1.19'),
    kinds: COMBOS,
    severity: 'warning',
    check: ({ document }) => [
      document.terms &&
        !document.netDays &&
        !discountsOf(document).length && [
          'discountPercent',
          'Terms in words are printed, but not sent to WAWF. Enter the discount percent, its days and the net days.',
        ],
    ],
  },
  {
    id: 'net-days-left-out',
    source: comboGuide('1.19'),
    kinds: COMBOS,
    routes: ['x12'],
    severity: 'notice',
    check: ({ document, paySystem }) => [
      document.netDays &&
        !takesNetDays(document) && [
          'netDays',
          `${systemName(paySystem)} takes no net days, so they are left out. It pays by the contract's terms.`,
        ],
    ],
  },
  {
    id: 'liquidation-left-out',
    source: comboGuide('1.17'),
    kinds: COMBOS,
    severity: 'warning',
    check: ({ document }) =>
      (['liquidated', 'paymentDue'] as const).map(
        (key) =>
          document[key] && [
            key,
            `${captionAt(document, key)} is on the paper only. WAWF is billed the whole ${formatMoney(invoiceTotal(document))}, and the pay office takes off what was financed.`,
          ],
      ),
  },
  {
    id: 'report-total',
    source: reportGuide('2.5'),
    kinds: REPORTS,
    inDraft: true,
    check: ({ document, kind, route }) => {
      const total = linesTotal(document.lines);
      return [
        (kind === 'report' || route === 'web') &&
          total?.gte(1e9) && [
            'lines',
            `The total is ${formatMoney(total)}, and a receiving report's may have 9 digits. Check the quantities and prices.`,
          ],
      ];
    },
  },
  {
    id: 'fast-pay-left-out',
    source: 'DFARS F-301',
    kinds: REPORTS,
    routes: FILES,
    severity: 'warning',
    check: ({ document }) => [
      isFastPay(document) && [
        document.termsType === 'FSTPAY' ? 'termsType' : 'inspectionPoint',
        'This file cannot say FAST PAY, as the DD 250 does. Enter it in the web form from the copy sheet.',
      ],
    ],
  },
  {
    id: 'purchase-card',
    source: reportGuide('2.5'),
    kinds: REPORTS,
    severity: 'warning',
    check: ({ paySystem, route }) => [
      paySystem === 'CARD' && [
        'parties.payOffice.code',
        `A purchase card report also needs the vendor identifier, transaction number, issuing bank and amount billed${route === 'web' ? ': take them from the card slip' : ', which this file cannot carry. Use the web form'}.`,
      ],
    ],
  },
  {
    id: 'discount-count',
    source: comboGuide('1.19'),
    kinds: COMBOS,
    check: ({ document, paySystem }) => {
      const discounts = discountsOf(document);
      const { allows, rule } = (paySystem && TERMS[paySystem]) ?? ANY_TERMS;
      const amounts = discounts.filter(({ amount }) => amount).length;
      return [
        !allows(discounts.length - amounts, amounts, document.netDays ? 1 : 0) && [
          'discounts',
          `${systemName(paySystem)} takes ${rule}.`,
        ],
      ];
    },
  },
  {
    id: 'adjustment',
    source: comboGuide('1.21'),
    kinds: BILLED,
    inDraft: true,
    check: ({ document }) =>
      adjustmentsOf(document).flatMap(({ path }) => [
        ...required(document, [`${path}.code`]),
        ...amountFaults(document, `${path}.amount`),
        within(document, `${path}.description`, 75),
      ]),
  },
  {
    id: 'adjustment-allowed',
    source: comboGuide('1.21'),
    kinds: BILLED,
    check: ({ document, paySystem }) => {
      const rule = adjustmentRule(document, paySystem);
      return [
        rule && [document.charges.length ? 'charges' : 'allowances', `${systemName(paySystem)} ${rule}.`],
      ];
    },
  },
  {
    id: 'freight-bill',
    source: comboGuide('1.21'),
    kinds: COMBOS,
    check: ({ document: { charges, attachments } }) => [
      !attachments.length &&
        charges.some(({ code, amount }) => code === 'I260' && decimal(amount)?.gt(100)) && [
          'attachments',
          'A transportation charge above $100 needs its freight bill. Attach it.',
        ],
    ],
  },
  {
    id: 'tax',
    source: comboGuide('1.20'),
    kinds: BILLED,
    inDraft: true,
    check: ({ document }) =>
      document.taxes.flatMap((_, i) => [
        ...required(document, [`taxes.${i}.code`]),
        ...amountFaults(document, `taxes.${i}.amount`),
      ]),
  },
  {
    id: 'tax-allowed',
    source: comboGuide('1.20'),
    kinds: BILLED,
    check: ({ document: { taxes }, paySystem }) => {
      const most = (paySystem && MOST_TAXES[paySystem]) ?? 10;
      const isOnceEach = paySystem === 'IAPS' || paySystem === 'NAVYERP';
      return [
        taxes.length > most && ['taxes', `${systemName(paySystem)} takes ${most || 'no'} taxes.`],
        isOnceEach &&
          repeats(taxes.map(({ code }) => code)).length && [
            'taxes',
            `${systemName(paySystem)} takes each tax once.`,
          ],
      ];
    },
  },
  {
    id: 'total',
    source: comboGuide('1.17'),
    kinds: COMBOS,
    inDraft: true,
    check: ({ document }) => {
      const total = invoiceTotal(document);
      const places = currencyPlaces(document.currency) ?? 2;
      return [
        (total.lt(0) || !fits(total, [12, places])) && [
          'lines',
          `The total, ${formatMoney(total)}, must be zero or more, with at most 12 digits and ${places} decimals.`,
        ],
      ];
    },
  },
  {
    id: 'final-invoice',
    source: reportGuide('2.10'),
    kinds: COMBOS,
    severity: 'warning',
    check: ({ document }) => [
      isFinalInvoice(document) &&
        !document.comments && ['comments', 'WAWF asks for a comment on a final invoice.'],
    ],
  },
  {
    id: 'billing-left-out',
    source: reportGuide('1'),
    kinds: ['report'],
    severity: 'warning',
    check: ({ document }) =>
      (['charges', 'allowances', 'taxes'] as const).map(
        (list) =>
          document[list].length && [
            list,
            `A receiving report is no invoice, so the ${list} are not in it. The combo carries them.`,
          ],
      ),
  },
];
