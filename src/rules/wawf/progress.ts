import { decimal, decimalPlaces, formatMoney } from '../../model/values/decimal';
import type { ContractDocument } from '../../model/document/record';
import { captionAt } from '../../model/document/paths';
import { hasLimits, progressOf, wholeDollars } from '../../model/requests/progress';
import { progressGuide, required, shaped, sized, type Edit, type Fault } from './edit';

const entryKeys = (request: ContractDocument): (keyof ContractDocument & string)[] => {
  const { costs, limits } = progressOf(request);
  return ['contractPrice', ...[...costs, ...limits].flatMap(({ key }) => key ?? [])];
};

type Key =
  | 'eligibleCosts'
  | 'incurredCosts'
  | 'paidToSubcontractors'
  | 'liquidatedBySubcontractors'
  | 'deliveredCosts'
  | 'deliveredPrice'
  | 'contractPrice'
  | 'liquidations'
  | 'previouslyRequested';

/** When one of these is blank, it has a finding of its own. */
const REQUIRED_LIMITS: Key[] = ['incurredCosts', 'eligibleCosts', 'contractPrice'];
const atMost = (request: ContractDocument, key: Key, limit: Key): Fault =>
  (request[limit] || !REQUIRED_LIMITS.includes(limit)) &&
  wholeDollars(request[key]).gt(wholeDollars(request[limit])) && [
    key,
    `"${captionAt(request, key)}" may not be more than "${captionAt(request, limit)}".`,
  ];

const EDITS: Edit[] = [
  {
    id: 'progress-header',
    source: progressGuide('9'),
    check: ({ document }) => [
      ...required(document, [
        'requestNumber',
        'invoiceDate',
        'costsThrough',
        'contractPrice',
        'progressRate',
        'liquidationRate',
        'financialInfoDate',
        'eligibleCosts',
        'incurredCosts',
        'costToComplete',
      ]),
      ...required(
        document,
        document.hasDeliveries === 'Y' ? ['deliveredCosts', 'deliveredPrice', 'liquidations'] : [],
      ),
      shaped(document, 'requestNumber', /^([A-Z]{3,4})?\d{3,4}[A-Z]?$/, 'like 027, 027A or PPRA027'),
    ],
  },
  {
    id: 'progress-rates',
    source: progressGuide('9'),
    check: ({ document }) =>
      (['progressRate', 'liquidationRate'] as const).flatMap((key) => {
        const rate = decimal(document[key]);
        return [
          rate &&
            (rate.lt(1) || rate.gt(100)) && [
              key,
              `${captionAt(document, key)} is a percent from 1 to 100, such as 80.`,
            ],
          sized(document, key, [3, 1]),
        ];
      }),
  },
  {
    id: 'progress-entries',
    source: progressGuide('9'),
    check: ({ document }) => [
      ...entryKeys(document).map((key) => shaped(document, key, /^[^-]/, 'zero or more')),
      atMost(document, 'eligibleCosts', 'incurredCosts'),
      atMost(document, 'liquidatedBySubcontractors', 'paidToSubcontractors'),
      ...(hasLimits(document)
        ? [
            atMost(document, 'deliveredCosts', 'eligibleCosts'),
            atMost(document, 'deliveredPrice', 'contractPrice'),
            atMost(document, 'liquidations', 'previouslyRequested'),
          ]
        : []),
    ],
  },
  {
    id: 'progress-cents',
    source: progressGuide('9'),
    severity: 'notice',
    check: ({ document }) =>
      entryKeys(document).map((key) => {
        const value = decimal(String(document[key]));
        return (
          value &&
          decimalPlaces(value) > 0 && [key, `${captionAt(document, key)} is rounded up to whole dollars.`]
        );
      }),
  },
  {
    id: 'progress-amount',
    source: progressGuide('10'),
    check: ({ document }) => {
      const { requested } = progressOf(document);
      const outcome = requested.lt(0)
        ? `is below zero: ${formatMoney(requested.abs())} has been overpaid, which needs an adjustment`
        : 'is zero, so there is nothing to request';
      return [
        document.eligibleCosts &&
          document.progressRate &&
          document.liquidationRate &&
          document.contractPrice &&
          requested.lte(0) && ['eligibleCosts', `Line 26 ${outcome}.`],
      ];
    },
  },
  {
    id: 'progress-clause',
    source: 'FAR 52.232-16',
    severity: 'warning',
    check: ({ document }) => {
      const { requested } = progressOf(document);
      const estimate = wholeDollars(document.incurredCosts).plus(wholeDollars(document.costToComplete));
      return [
        requested.gt(0) &&
          requested.lt(2500) && [
            'eligibleCosts',
            "A request below $2,500 needs the contracting officer's agreement.",
          ],
        atMost(document, 'deliveredCosts', 'deliveredPrice'),
        document.contractPrice &&
          estimate.gt(wholeDollars(document.contractPrice)) && [
            'costToComplete',
            'The estimated cost is above the contract price. The contracting officer will reduce the payment by the loss ratio; the request stays as it is.',
          ],
      ];
    },
  },
];

export const PROGRESS_EDITS: Edit[] = EDITS.map((edit) => ({ kinds: ['progress'], ...edit }));
