import { TRANSFER_TYPES } from '../../model/fields/wawf';
import { itemsOf, uiiCount } from '../../model/shipping/items';
import { GAINING_SIDE, OWN_SIDE, receiverOf, transferOf } from '../../model/wawf/transfer';
import { conditionOf, isReparable } from '../../model/wawf/sent-values';
import { isCdrl } from '../../model/wawf/attachments';
import {
  comboGuide,
  eachLine,
  movesRepairs,
  propertyGuide,
  required,
  shaped,
  sized,
  type Edit,
  type Fault,
  type Kind,
  FILES,
} from './edit';
import { cage, dodaac, extendedDodaac, place } from './routing';

const TRANSFER: Kind[] = ['property'];
const REPARABLES: Kind[] = ['reparables'];
const BOTH = [...TRANSFER, ...REPARABLES];

/** Makes an edit on reparables files apply also to a repair that is entered in the web form. */
const withRepairSheets = ({ kinds = [], check, ...edit }: Edit): Edit => ({
  ...edit,
  kinds: [...kinds, 'report', 'combo'],
  check: (submission) => {
    const kind = movesRepairs(submission) ? 'reparables' : submission.kind;
    return kinds.includes(kind) ? check({ ...submission, kind }) : [];
  },
});

export const PROPERTY_EDITS: Edit[] = [
  {
    id: 'transfer-type',
    source: propertyGuide('1.2'),
    kinds: TRANSFER,
    severity: 'notice',
    check: ({ document }) => [
      !document.transferType && [
        'transferType',
        `Going by the ship-to code, this is sent as "${TRANSFER_TYPES[transferOf(document).type]}".`,
      ],
    ],
  },
  {
    id: 'transfer-parties',
    source: propertyGuide('1.18'),
    kinds: TRANSFER,
    inDraft: true,
    check: ({ document }) => {
      const { own, other, isReceipt, isAnswer } = transferOf(document);
      const ownPath = `parties.${document.parties.prime.code || !own ? 'prime' : isReceipt ? 'shipTo' : 'shipFrom'}.code`;
      const otherPath = isReceipt
        ? 'parties.shipFrom.code'
        : document.receiver
          ? 'receiver'
          : 'parties.shipTo.code';
      return [
        // A contractor's DoDAAC may stand wherever its CAGE does.
        ...required(document, [ownPath, other && (isAnswer || !isReceipt) && otherPath]),
        ...['parties.prime.code', 'parties.shipFrom.code', 'parties.shipTo.code', 'receiver'].map((path) =>
          place(document, path),
        ),
        other === 'government' && extendedDodaac(document, otherPath),
        ownPath.includes('prime') && own.length === 5 && cage(document, ownPath),
      ];
    },
  },
  withRepairSheets({
    id: 'officers',
    source: propertyGuide('1.18'),
    kinds: BOTH,
    inDraft: true,
    check: ({ document, kind }) => {
      const { losing, gaining, isReceipt, type } = transferOf(document);
      const sides =
        kind === 'reparables'
          ? [OWN_SIDE, !!document.gainingContract && GAINING_SIDE]
          : [!isReceipt && losing, gaining];
      // The receiver may supply the gaining officers of a shipment to another contractor.
      const isOptional = (side: unknown): boolean => kind === 'property' && type === 'VV' && side === gaining;
      return sides.flatMap((side) =>
        side
          ? [
              ...required(document, isOptional(side) ? [] : [side.aco, side.pco]),
              dodaac(document, side.aco),
              dodaac(document, side.pco),
            ]
          : [],
      );
    },
  }),
  {
    id: 'receipt-void',
    source: propertyGuide('1.2'),
    kinds: TRANSFER,
    inDraft: true,
    check: ({ document, purpose }) => [
      (purpose === 'void' || purpose === 'replace') &&
        transferOf(document).isAnswer && [
          'transferType',
          'The receipt of a shipment that is in WAWF cannot be voided or replaced by file.',
        ],
    ],
  },
  {
    id: 'transfer-date',
    source: propertyGuide('1.16'),
    kinds: TRANSFER,
    check: ({ document }) => {
      const { isReceipt, type } = transferOf(document);
      return required(document, [isReceipt || type === 'CC' ? 'transferDate' : 'shipped']);
    },
  },
  {
    id: 'contract-left-out',
    source: propertyGuide('1.26'),
    kinds: TRANSFER,
    severity: 'warning',
    check: ({ document }) => {
      const { losing, gaining } = transferOf(document);
      return [
        document.gainingContract &&
          !gaining && [
            'gainingContract',
            'A shipment to the Government has no gaining contract, so it is not sent.',
          ],
        document.contract &&
          !losing &&
          gaining === GAINING_SIDE && [
            'contract',
            'This kind of receipt names only the gaining contract, so this one is not sent.',
          ],
      ];
    },
  },
  {
    id: 'category',
    source: propertyGuide('1.7'),
    kinds: TRANSFER,
    check: eachLine(({ document, line, at }) => {
      const { isAnswer, type } = transferOf(document);
      return required(document, [
        uiiCount(line) > 0 && (!isAnswer || type === 'RSV') && `${at}.propertyCategory`,
      ]);
    }),
  },
  {
    id: 'transfer-without-uii',
    source: propertyGuide('1'),
    kinds: TRANSFER,
    severity: 'warning',
    check: ({ document }) => [
      !document.lines.some(uiiCount) && [
        'lines',
        'This transaction is meant for property with UIIs, and there are none. WAWF may reject it.',
      ],
    ],
  },
  withRepairSheets({
    id: 'serial',
    source: propertyGuide('1.13'),
    kinds: BOTH,
    inDraft: true,
    check: eachLine(({ document, line, at }) =>
      line.items.map(
        ({ uii }, j) =>
          !uii &&
          shaped(
            document,
            `${at}.items.${j}.serial`,
            /^[A-Z0-9/-]{1,30}$/,
            'at most 30 letters, digits, - and /',
          ),
      ),
    ),
  }),
  {
    id: 'condition',
    source: propertyGuide('1.28'),
    kinds: BOTH,
    check: eachLine(({ line, at, name }): Fault[] => {
      const conditions = itemsOf(line).map((item) => conditionOf(item, line));
      const unlisted = conditions.find((code) => code === 'T' || code === 'X');
      return [
        conditions.some(Boolean) &&
          !conditions.every(Boolean) && [
            `${at}.condition`,
            `Once one item has a condition code, all need one. Give ${name} a condition for the rest.`,
          ],
        unlisted && [
          `${at}.condition`,
          `WAWF does not list condition code ${unlisted}, which is on ${name}.`,
        ],
      ];
    }),
  },
  {
    id: 'condition-left-out',
    source: propertyGuide('1.28'),
    kinds: BOTH,
    routes: ['x12'],
    severity: 'warning',
    check: eachLine(({ line, at, name }) => [
      line.condition &&
        !itemsOf(line).length && [
          `${at}.condition`,
          `A condition code goes with a UII or serial number. There is none on ${name}, so it is not sent.`,
        ],
    ]),
  },
  {
    id: 'repair',
    source: comboGuide('1'),
    kinds: REPARABLES,
    check: ({ document }) => [
      !document.lines.some(uiiCount) && [
        'lines',
        'A reparables combo is for repaired items with UIIs. Without any, send the plain 857 combo.',
      ],
    ],
  },
  {
    id: 'repair-as-new',
    source: comboGuide('1'),
    kinds: ['report', 'combo'],
    routes: FILES,
    severity: 'warning',
    check: ({ document }) => [
      isReparable(document) && [
        'repair',
        'This file would register the repaired items as new ones, at the price of the repair. Send the 857 reparables combo.',
      ],
    ],
  },
  {
    id: 'items-repaired',
    source: comboGuide('1.25'),
    kinds: REPARABLES,
    check: eachLine(({ document, line, at }) => [
      ...required(document, [!uiiCount(line) && !isCdrl(line) && `${at}.itemsRepaired`]),
      sized(document, `${at}.itemsRepaired`, [8, 0]),
    ]),
  },
  withRepairSheets({
    id: 'repair-receiver',
    source: comboGuide('1.11'),
    kinds: REPARABLES,
    inDraft: true,
    check: ({ document }) => [
      shaped(document, 'receiver', /^[A-Z0-9]{5,6}$/, 'a CAGE or a DoDAAC'),
      ...required(document, [
        !receiverOf(document) && 'receiver',
        !!document.gainingContract && receiverOf(document) === document.parties.prime.code && 'transferDate',
      ]),
    ],
  }),
];
