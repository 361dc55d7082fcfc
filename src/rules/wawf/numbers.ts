import { currencyPlaces, isMocasOrDcma } from '../../model/wawf/billing';
import type { ContractDocument } from '../../model/document/record';
import { bareNumber } from '../../model/identifiers/contract';
import { SHIPMENT_NUMBER } from '../../model/identifiers/shipment-number';
import { captionAt } from '../../model/document/paths';
import { fullShipmentNumber } from '../../model/shipping/shipment';
import { quoted } from '../../model/values/text';
import { GAINING_SIDE, OWN_SIDE, transferOf, type Side } from '../../model/wawf/transfer';
import { contractFault, orderFault, isUnderSchedule } from './contract-numbers';
import {
  COMBOS,
  CONTRACTED,
  REPORTS,
  REQUESTS,
  SHIPMENTS,
  comboGuide,
  reportGuide,
  required,
  shaped,
  systemName,
  within,
  type Edit,
  type Fault,
  type Submission,
} from './edit';

/** The contracts that a submission names. */
function sidesOf({ document, kind }: Submission): Side[] {
  if (kind !== 'property')
    return kind === 'reparables' && document.gainingContract ? [OWN_SIDE, GAINING_SIDE] : [OWN_SIDE];
  const { losing, gaining } = transferOf(document);
  return [losing, gaining].filter((side) => !!side);
}

const isScheduleOrder = (
  document: ContractDocument,
  side: Pick<Side, 'contract' | 'order' | 'type'>,
): boolean =>
  ['', 'B', 'S'].includes(document[side.type]) &&
  isUnderSchedule(bareNumber(document[side.contract]), bareNumber(document[side.order]));

function numberFault(
  { document }: Submission,
  key: Side['contract' | 'order'],
  rule: string | undefined,
): Fault {
  const number = document[key] && ` ${quoted(document[key])}`;
  return rule && [key, `${captionAt(document, key)}${number} ${rule}${rule.endsWith('?') ? '' : '.'}`];
}

export const NUMBER_EDITS: Edit[] = [
  {
    id: 'contract',
    source: reportGuide('2.1'),
    kinds: CONTRACTED,
    inDraft: true,
    check: (submission) =>
      sidesOf(submission).flatMap(({ contract, order, type }) => {
        const { document } = submission;
        if (!document[contract]) return required(document, [contract]);
        return [
          numberFault(
            submission,
            contract,
            isScheduleOrder(document, { contract, order, type })
              ? `may not start with two digits or GS under a DoD order. Enter the order, ${document[order]}, as the contract number, leave the order and the type blank, and enter this schedule as the reference contract`
              : contractFault(bareNumber(document[contract]), document[type] || 'B'),
          ),
        ];
      }),
  },
  {
    id: 'order',
    source: reportGuide('2.1'),
    kinds: CONTRACTED,
    inDraft: true,
    check: (submission) =>
      sidesOf(submission).map((side) => {
        const { document, kind } = submission;
        if (isScheduleOrder(document, side)) return false;
        const isProperty = kind === 'property' || side === GAINING_SIDE;
        return numberFault(
          submission,
          side.order,
          orderFault(
            bareNumber(document[side.order]),
            bareNumber(document[side.contract]),
            document[side.type] || 'B',
            isProperty,
          ),
        );
      }),
  },
  {
    id: 'contract-type',
    source: comboGuide('1.8'),
    routes: ['x12'],
    inDraft: true,
    check: ({ document }) =>
      (['contractType', 'gainingType'] as const).map(
        (key) =>
          document[key] === 'L' && [
            key,
            'By EDI, a non-procurement instrument has the same type as a grant. Choose that.',
          ],
      ),
  },
  {
    id: 'reference-contract',
    source: comboGuide('1.18'),
    inDraft: true,
    check: ({ document }) => [
      shaped(document, 'referenceContract', /^([- ]*[A-Z0-9]){1,19}$/, 'at most 19 letters and digits'),
    ],
  },
  {
    id: 'pay-system',
    source: reportGuide('1.1'),
    kinds: [...REPORTS, ...REQUESTS],
    severity: 'notice',
    check: ({ document, paySystem }) => [
      !document.paySystem &&
        document.parties.payOffice.code && [
          'paySystem',
          paySystem
            ? `The pay office suggests ${systemName(paySystem)}, so its rules were applied.`
            : 'Dockmark does not know this pay office. Choose its pay system, so that its rules are checked too.',
        ],
    ],
  },
  {
    id: 'shipment-number',
    source: comboGuide('1.8'),
    kinds: [...SHIPMENTS, 'credit'],
    inDraft: true,
    check: ({ document, kind, paySystem }) => {
      const number = fullShipmentNumber(document);
      const isStrict = kind !== 'property' && (isMocasOrDcma(document) || paySystem === 'EBS');
      if (!number) return required(document, [(kind !== 'credit' || isStrict) && 'shipmentNumber']);
      if (isStrict && !SHIPMENT_NUMBER.test(number))
        return [
          [
            'shipmentNumber',
            `Under MOCAS, DCMA or EBS, a shipment number is like ABC0001: three letters, a letter or digit, and three digits. ${quoted(number)} is not.`,
          ],
        ];
      return [
        !/^[A-Z0-9]{2,22}$/.test(number) && [
          'shipmentNumber',
          'The shipment number must be 2 to 22 letters and digits.',
        ],
        kind !== 'credit' &&
          isStrict &&
          paySystem === 'MOCAS' &&
          /^(SER|BVN)/.test(number) && [
            'shipmentNumber',
            'MOCAS does not allow a shipment number to start with SER or BVN.',
          ],
      ];
    },
  },
  {
    id: 'invoice',
    source: comboGuide('1.2'),
    kinds: [...COMBOS, 'financing', 'credit'],
    inDraft: true,
    check: ({ document }) => required(document, ['invoiceNumber', 'invoiceDate']),
  },
  {
    id: 'invoice-number',
    source: comboGuide('1.2'),
    kinds: [...COMBOS, 'financing', 'progress', 'credit'],
    inDraft: true,
    check: ({ document: { invoiceNumber }, paySystem }) => {
      const most = paySystem === 'MOCAS' ? 8 : paySystem === 'EBS' ? 16 : 22;
      return [
        invoiceNumber.length > most && [
          'invoiceNumber',
          `The invoice number has ${invoiceNumber.length} characters, and ${systemName(paySystem)} takes ${most}.`,
        ],
      ];
    },
  },
  {
    id: 'invoice-reference',
    source: comboGuide('1.2'),
    kinds: ['report'],
    inDraft: true,
    check: ({ document }) => [within(document, 'invoiceNumber', 22)],
  },
  {
    id: 'currency',
    source: comboGuide('1.10'),
    inDraft: true,
    check: ({ document: { currency }, route }) => {
      const places = currencyPlaces(currency);
      if (places === undefined)
        return [['currency', `${quoted(currency)} is not a currency code, such as USD or EUR.`]];
      return [
        route === 'x12' &&
          places > 2 && [
            'currency',
            `${currency} has ${places} decimals, so it cannot go by EDI. Use the copy sheet.`,
          ],
      ];
    },
  },
];
