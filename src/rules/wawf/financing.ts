import { currencyPlaces } from '../../model/wawf/billing';
import { UNITS } from '../../model/codes/units';
import { isFamiliarX12Unit } from '../../model/wawf/x12-codes';
import { decimal, formatMoney, sum, sumOf } from '../../model/values/decimal';
import type { Party, Rows, ContractDocument } from '../../model/document/record';
import { ROLES } from '../../model/fields/party';
import { documentTotal } from '../../model/requests/amounts';
import { addressLines, isMilitaryCity, lineAmount } from '../../model/shipping/shipment';
import { linesOf, lookUp, quoted } from '../../model/values/text';
import { FINANCING_PARTIES } from '../../model/wawf/sftp/financing-layout';
import { pieces } from '../../model/wawf/sent-values';
import {
  eachLine,
  financingGuide,
  fits,
  required,
  shaped,
  sized,
  systemName,
  within,
  type Digits,
  type Edit,
  type Fault,
  type Kind,
  type LineAt,
} from './edit';
import { codeOf } from './routing';

const FINANCING: Kind[] = ['financing'];

/** A currency with more decimals has as many fewer digits before the point (PBP/CIF guide, 1). */
function moneyDigits({ currency }: ContractDocument, whole: number): Digits {
  const places = currencyPlaces(currency) ?? 2;
  return [whole - Math.max(0, places - 2), places];
}

const eachEvent = (check: (place: LineAt & { event: Rows['events'] }) => Fault[]): Edit['check'] =>
  eachLine((place) =>
    place.line.events.flatMap((event, j) => check({ ...place, event, at: `${place.at}.events.${j}` })),
  );

function addressFault({ code, name, street, city, state, postal, country }: Party): string | false {
  const names = linesOf(name);
  const streets = linesOf(street);
  return (
    (!code && 'has no code') ||
    (!(name && street && postal && city && (state || country)) &&
      'needs its name, street, city, state and ZIP, or none of them') ||
    ((names.length > 3 || names.some(({ length }) => length > 60)) &&
      'may have 3 lines of 60 characters for its name') ||
    ((streets.length > 4 || streets.some(({ length }) => length > 55)) &&
      'may have 4 lines of 55 characters for its street') ||
    ((city.length < 2 || city.length > 30 || postal.length > 15) &&
      'needs a city of 2 to 30 characters, and a ZIP of up to 15') ||
    ([state, country].some((part) => part && part.length !== 2) &&
      'needs 2 letters for its state, and 2 for its country') ||
    (isMilitaryCity(city) && !/^A[AEP]$/.test(state) && 'needs AA, AE or AP as its state')
  );
}

const shareFaults = (request: ContractDocument, list: 'fmsShares' | 'acrnShares'): Fault[] =>
  request[list].flatMap((_, i) => [
    ...required(request, [`${list}.${i}.code`, `${list}.${i}.amount`]),
    shaped(request, `${list}.${i}.code`, /^[A-Z0-9]{2}$/, '2 letters or digits'),
    sized(request, `${list}.${i}.amount`, request.form === 'SF1443' ? [12, 0] : moneyDigits(request, 12)),
  ]);

function imbalance(request: ContractDocument, list: 'fmsShares' | 'acrnShares'): Fault {
  const shared = sumOf(request[list]);
  const total = sum([documentTotal(request)]);
  return (
    !shared.eq(total) && [
      list,
      `The ${list === 'fmsShares' ? 'FMS' : 'ACRN'} worksheet adds up to ${formatMoney(shared)}, but the request is for ${formatMoney(total)}.`,
    ]
  );
}

const EDITS: Edit[] = [
  {
    id: 'financing-pay-system',
    source: financingGuide('1'),
    inDraft: true,
    check: ({ paySystem }) => [
      (paySystem === 'EBS' || paySystem === 'NAVYERP') && [
        'paySystem',
        `${systemName(paySystem)} does not take this request by SFTP.`,
      ],
    ],
    routes: ['udf'],
  },
  {
    id: 'officer',
    source: financingGuide('1.21'),
    inDraft: true,
    check: ({ document }) => [
      ...required(document, [codeOf('officer')]),
      shaped(document, 'primeExtension', /^[A-Z0-9]{1,6}$/, 'at most 6 letters and digits'),
    ],
  },
  {
    id: 'address',
    source: financingGuide('1.14'),
    routes: ['udf'],
    inDraft: true,
    check: ({ document }) =>
      FINANCING_PARTIES.map(({ role }) => {
        const fault = addressLines(document.parties[role]).length > 0 && addressFault(document.parties[role]);
        return fault && [`parties.${role}.street`, `The address under "${ROLES[role].caption}" ${fault}.`];
      }),
  },
  {
    id: 'submitter',
    source: financingGuide('1.2'),
    routes: ['udf'],
    inDraft: true,
    check: ({ document }) => [shaped(document, 'submitter', /^\S{8,30}$/, '8 to 30 characters')],
  },
  {
    id: 'file-action',
    source: financingGuide('1.4'),
    routes: ['udf'],
    severity: 'warning',
    check: ({ document: { fileAction } }) => [
      fileAction && [
        'fileAction',
        `This ${fileAction === 'V' ? 'voids' : 'voids and replaces'} the request in WAWF, as the imported file did.`,
      ],
    ],
  },
  {
    id: 'request-number',
    source: financingGuide('1.11'),
    severity: 'notice',
    check: ({ document: { requestNumber, invoiceNumber } }) => [
      requestNumber &&
        invoiceNumber &&
        requestNumber !== invoiceNumber && [
          'requestNumber',
          'WAWF recommends the same number for the request and the invoice.',
        ],
    ],
  },
  {
    id: 'event-count',
    source: financingGuide('1.28'),
    check: (submission) => [
      ...eachLine(({ line, at, name }) => [
        !line.events.length && [`${at}.events`, `There is no event on ${name}. Add one.`],
      ])(submission),
      submission.document.lines.reduce((count, { events }) => count + 1 + events.length, 0) > 999 && [
        'lines',
        'WAWF takes 999 lines and events in all.',
      ],
    ],
  },
  {
    id: 'event',
    source: financingGuide('1.31'),
    check: eachEvent(({ document, at }) =>
      required(document, [
        ...['id', 'quantity', 'unit', 'price'].map((key) => `${at}.${key}`),
        document.form === 'PBP' && `${at}.code`,
      ]),
    ),
  },
  {
    id: 'event-sizes',
    source: financingGuide('1.31'),
    inDraft: true,
    check: eachEvent(({ document, event, at, name, paySystem }) => [
      within(document, `${at}.id`, 10),
      sized(document, `${at}.quantity`, [9, paySystem === 'MOCAS' ? 0 : 2], systemName(paySystem)),
      shaped(document, `${at}.unit`, /^[A-Z0-9]{2}$/, '2 letters or digits'),
      sized(document, `${at}.price`, [12, 2]),
      shaped(document, `${at}.acrn`, /^[A-Z0-9]{2}$/, '2 letters or digits'),
      pieces(linesOf(event.description), 75).length > 25 && [
        `${at}.description`,
        `An event on ${name} has more than 25 lines of 75 characters.`,
      ],
    ]),
  },
  {
    id: 'financing-event',
    source: financingGuide('1.31'),
    check: eachEvent(({ document, line, event, at }) =>
      document.form !== 'CIF'
        ? []
        : [
            event.code && [`${at}.code`, 'Commercial item financing has no event type. Take it out.'],
            event.id === 'NONE' &&
              line.events.length > 1 && [
                `${at}.id`,
                'NONE is for a single event. Number several as CF01, CF02.',
              ],
          ],
    ),
  },
  {
    id: 'event-doubts',
    source: financingGuide('1.31'),
    severity: 'warning',
    check: eachEvent(({ event: { unit, quantity }, at, name }) => {
      const converted = lookUp(UNITS, unit)?.x12 ?? unit;
      return [
        unit &&
          (converted !== unit || !isFamiliarX12Unit(unit)) && [
            `${at}.unit`,
            `An event's unit is sent as it is, and must be one of WAWF's codes. ${converted === unit ? `Look ${quoted(unit)} up in WAWF's table` : `DoD's ${unit} is ${converted} there`}.`,
          ],
        quantity &&
          quantity !== '1' &&
          !(quantity === '0' && unit === 'LO') && [
            `${at}.quantity`,
            `The amount of ${name} is the sum of its event prices, whatever their quantities. Give the price of the whole event.`,
          ],
      ];
    }),
  },
  {
    id: 'financing-amount',
    source: financingGuide('1.36'),
    check: eachLine(({ document, line, at, name }) => {
      const amount = sum([lineAmount(line)]);
      const stated = decimal(line.statedAmount);
      const digits = moneyDigits(document, 12);
      return [
        stated &&
          !stated.eq(amount) && [
            `${at}.statedAmount`,
            `The amount of ${name} is given as ${formatMoney(stated)}, but its events add up to ${formatMoney(amount)}. Correct it, or clear it.`,
          ],
        !fits(amount, digits) && [
          `${at}.events`,
          `The amount of ${name} may have ${digits[0]} digits and ${digits[1]} decimals in this currency.`,
        ],
      ];
    }),
  },
  {
    id: 'financing-acrn',
    source: financingGuide('1.33'),
    check: eachLine(({ document, line, at, name, paySystem }) => {
      const eventAcrn = line.events.findIndex(({ acrn }) => acrn);
      const single =
        (line.lineAcrn && `${at}.lineAcrn`) || (eventAcrn >= 0 && `${at}.events.${eventAcrn}.acrn`);
      return [
        shaped(document, `${at}.lineAcrn`, /^[A-Z0-9]{2}$/, '2 letters or digits'),
        sized(document, `${at}.lineAcrnAmount`, moneyDigits(document, 9)),
        paySystem === 'ONEPAY' &&
          single && [single, `One Pay takes the ACRNs of ${name} only as splits, even a single one.`],
        eventAcrn >= 0 &&
          line.acrns.length && [`${at}.acrns`, `Give ${name} ACRN splits, or ACRNs on its events, not both.`],
        line.acrns.length &&
          paySystem &&
          !['MOCAS', 'IAPS', 'ONEPAY'].includes(paySystem) && [
            `${at}.acrns`,
            `${systemName(paySystem)} does not take ACRN splits.`,
          ],
        ...line.acrns.flatMap((_, j) => [
          ...required(document, [
            `${at}.acrns.${j}.code`,
            paySystem === 'ONEPAY' && `${at}.acrns.${j}.amount`,
          ]),
          shaped(document, `${at}.acrns.${j}.code`, /^[A-Z0-9]{2}$/, '2 letters or digits'),
          sized(document, `${at}.acrns.${j}.amount`, moneyDigits(document, 9)),
        ]),
      ];
    }),
  },
  {
    id: 'certification',
    source: financingGuide('1.37'),
    check: ({ document }) => {
      const given = (['lastCommunication', 'encumbranceDate', 'financialInfoDate'] as const).find(
        (key) => document[key],
      );
      if (document.form === 'CIF')
        return [
          (given || document.certified === 'Y') && [
            '',
            'Commercial item financing has no certification: line 17 is for a performance-based payment.',
          ],
        ];
      return [
        ...required(document, ['financialInfoDate']),
        document.certified !== 'Y' && [
          'certified',
          'A performance-based payment needs its certificate. Tick it if it applies.',
        ],
      ];
    },
  },
  {
    id: 'comment-lines',
    source: financingGuide('1.38'),
    routes: ['udf'],
    inDraft: true,
    check: ({ document }) => [
      pieces(linesOf(document.comments), 75).length > 25 && [
        'comments',
        'The file takes 25 lines of comments, of 75 characters each.',
      ],
    ],
  },
  {
    id: 'fms-worksheet',
    source: financingGuide('1.41'),
    kinds: ['financing', 'progress'],
    check: ({ document, paySystem }) => {
      if (paySystem === 'ONEPAY')
        return (['fmsShares', 'acrnShares'] as const).map(
          (list) =>
            document[list].length && [
              list,
              'One Pay does not use the worksheets. Give ACRN splits on the lines.',
            ],
        );
      if (document.isFms !== 'Y')
        return [
          document.fmsShares.length && [
            'isFms',
            'There is an FMS worksheet, so tick "Foreign military sales".',
          ],
          ...shareFaults(document, 'acrnShares'),
        ];
      return [
        ...shareFaults(document, 'fmsShares'),
        ...shareFaults(document, 'acrnShares'),
        imbalance(document, 'fmsShares'),
      ];
    },
  },
  {
    id: 'acrn-worksheet',
    source: financingGuide('1.41'),
    severity: 'warning',
    check: ({ document }) => [document.acrnShares.length && imbalance(document, 'acrnShares')],
  },
];

export const FINANCING_EDITS: Edit[] = EDITS.map((edit) => ({ kinds: FINANCING, ...edit }));
