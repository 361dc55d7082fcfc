import { decimal, decimalPlaces, formatMoney } from '../../model/decimal';
import type { Shipment } from '../../model/document';
import { captionAt } from '../../model/paths';
import { hasLimits, progressOf, wholeDollars } from '../../model/requests/progress';
import { progressGuide, required, shaped, sized, type Edit, type Fault } from './edit';

const entryKeys = (request: Shipment): (keyof Shipment & string)[] => {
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
const atMost = (request: Shipment, key: Key, limit: Key): Fault =>
  (request[limit] || !REQUIRED_LIMITS.includes(limit)) &&
  wholeDollars(request[key]).gt(wholeDollars(request[limit])) && [
    key,
    `"${captionAt(request, key)}" may not be more than "${captionAt(request, limit)}".`,
  ];

const EDITS: Edit[] = [
  {
    id: 'progress-header',
    source: progressGuide('9'),
    check: ({ shipment }) => [
      ...required(shipment, [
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
        shipment,
        shipment.hasDeliveries === 'Y' ? ['deliveredCosts', 'deliveredPrice', 'liquidations'] : [],
      ),
      shaped(shipment, 'requestNumber', /^([A-Z]{3,4})?\d{3,4}[A-Z]?$/, 'like 027, 027A or PPRA027'),
    ],
  },
  {
    id: 'progress-rates',
    source: progressGuide('9'),
    check: ({ shipment }) =>
      (['progressRate', 'liquidationRate'] as const).flatMap((key) => {
        const rate = decimal(shipment[key]);
        return [
          rate &&
            (rate.lt(1) || rate.gt(100)) && [
              key,
              `${captionAt(shipment, key)} is a percent from 1 to 100, such as 80.`,
            ],
          sized(shipment, key, [3, 1]),
        ];
      }),
  },
  {
    id: 'progress-entries',
    source: progressGuide('9'),
    check: ({ shipment }) => [
      ...entryKeys(shipment).map((key) => shaped(shipment, key, /^[^-]/, 'zero or more')),
      atMost(shipment, 'eligibleCosts', 'incurredCosts'),
      atMost(shipment, 'liquidatedBySubcontractors', 'paidToSubcontractors'),
      ...(hasLimits(shipment)
        ? [
            atMost(shipment, 'deliveredCosts', 'eligibleCosts'),
            atMost(shipment, 'deliveredPrice', 'contractPrice'),
            atMost(shipment, 'liquidations', 'previouslyRequested'),
          ]
        : []),
    ],
  },
  {
    id: 'progress-cents',
    source: progressGuide('9'),
    severity: 'notice',
    check: ({ shipment }) =>
      entryKeys(shipment).map((key) => {
        const value = decimal(String(shipment[key]));
        return (
          value &&
          decimalPlaces(value) > 0 && [key, `${captionAt(shipment, key)} is rounded up to whole dollars.`]
        );
      }),
  },
  {
    id: 'progress-amount',
    source: progressGuide('10'),
    check: ({ shipment }) => {
      const { requested } = progressOf(shipment);
      const outcome = requested.lt(0)
        ? `is below zero: ${formatMoney(requested.abs())} has been overpaid, which needs an adjustment`
        : 'is zero, so there is nothing to request';
      return [
        shipment.eligibleCosts &&
          shipment.progressRate &&
          shipment.liquidationRate &&
          shipment.contractPrice &&
          requested.lte(0) && ['eligibleCosts', `Line 26 ${outcome}.`],
      ];
    },
  },
  {
    id: 'progress-clause',
    source: 'FAR 52.232-16',
    severity: 'warning',
    check: ({ shipment }) => {
      const { requested } = progressOf(shipment);
      const estimate = wholeDollars(shipment.incurredCosts).plus(wholeDollars(shipment.costToComplete));
      return [
        requested.gt(0) &&
          requested.lt(2500) && [
            'eligibleCosts',
            "A request below $2,500 needs the contracting officer's agreement.",
          ],
        atMost(shipment, 'deliveredCosts', 'deliveredPrice'),
        shipment.contractPrice &&
          estimate.gt(wholeDollars(shipment.contractPrice)) && [
            'costToComplete',
            'The estimated cost is above the contract price. The contracting officer will reduce the payment by the loss ratio; the request stays as it is.',
          ],
      ];
    },
  },
];

export const PROGRESS_EDITS: Edit[] = EDITS.map((edit) => ({ kinds: ['progress'], ...edit }));
