import { HEADER_SHAPE, SHAPES, type Line } from '../../model/document/record';
import type { FormType } from '../../model/fields/field';
import { SIGNATURE_FIELDS } from '../../model/fields/wawf-rare';
import { nsnDigits } from '../../model/identifiers/nsn';
import { uiiCount } from '../../model/shipping/items';
import { isServices } from '../../model/shipping/shipment';
import { GAINING_SIDE, OWN_SIDE, transferOf } from '../../model/wawf/transfer';
import { isCdrl } from '../../model/wawf/attachments';
import { isInvoiceOnly, webDocumentOf } from '../../model/wawf/web-document';
import { movesRepairs, type Submission } from './edit';

/** Values that some submissions have no place for. */
export interface Gap {
  /** `lines.` stands for every line. */
  paths: string[];
  holds: (submission: Submission, line?: Line) => boolean;
  /** It completes "is not sent:". */
  reason: string;
}

const onLines = (...keys: string[]): string[] => keys.map((key) => `lines.${key}`);
const codes = (...roles: string[]): string[] => roles.map((role) => `parties.${role}.code`);

const isTransfer = ({ kind }: Submission): boolean => kind === 'property';
const isTransferFile = ({ kind, route }: Submission): boolean => kind === 'property' && route !== 'web';
const isAnswerFile = (submission: Submission): boolean =>
  isTransferFile(submission) && transferOf(submission.document).isAnswer;
const isInvoiceSheet = ({ document, kind, route }: Submission): boolean =>
  route === 'web' && kind !== 'property' && isInvoiceOnly(document);
const isPlain = (submission: Submission): boolean => !isTransfer(submission) && !movesRepairs(submission);

const { order, type, date, aco, pco, managers } = GAINING_SIDE;
const GAINING = [order, type, date, aco, pco, ...managers];
const CURRENT_PART = onLines('currentPartNumber', 'currentPartCost', 'currentPartDate');

const OWN = [OWN_SIDE.date, OWN_SIDE.aco, OWN_SIDE.pco, ...OWN_SIDE.managers];

/** The fields of one form that another lacks, less those that are sent whatever the form. */
const onlyOn = (form: FormType, other: FormType, ...sent: string[]): string[] =>
  [
    ...Object.entries(HEADER_SHAPE.fields),
    ...Object.entries(SHAPES.lines.fields).map(([key, field]) => [`lines.${key}`, field] as const),
  ].flatMap(([path, { forms }]) =>
    forms?.includes(form) && !forms.includes(other) && !sent.includes(path) ? path : [],
  );

const DESCRIBED = onLines('priceIsEstimate', 'secondQuantity', 'secondUnit');
/** Fields that only choose Dockmark's checks, or record what WAWF knows already. */
const NEVER_SENT = [
  'paySystem',
  'gsa',
  'repair',
  'inspector',
  ...Object.keys(SIGNATURE_FIELDS),
  ...onLines('uiisRequired', 'statedAmount'),
];
const ON_EVERY_SHEET = ['fob', 'transportLater', 'cube', ...onLines('handling', 'otherHandling', 'warranty')];

export const MISSED: Gap[] = [
  {
    paths: [
      'receiver',
      'transferDate',
      'aco',
      'pco',
      'programManager',
      'contractorManager',
      'propertyShipFrom',
      'propertyShipTo',
      'gainingContract',
      ...GAINING,
      'lines.itemsRepaired',
    ],
    holds: isPlain,
    reason: 'it belongs to a property transfer or a reparables report',
  },
  {
    paths: ['lines.condition'],
    holds: (submission) => isPlain(submission) || (movesRepairs(submission) && submission.route === 'web'),
    reason: 'WAWF takes a condition code only with an item of transferred property',
  },
  {
    paths: GAINING,
    holds: (submission) =>
      isTransfer(submission)
        ? transferOf(submission.document).gaining !== GAINING_SIDE
        : movesRepairs(submission) && !submission.document.gainingContract,
    reason: 'there is no gaining contract',
  },
  {
    paths: [OWN_SIDE.order, OWN_SIDE.type, ...OWN],
    holds: (submission) => {
      const { losing, gaining } = transferOf(submission.document);
      return isTransfer(submission) && !losing && gaining === GAINING_SIDE;
    },
    reason: 'this kind of receipt names only the gaining contract',
  },
  {
    paths: ['receiver'],
    holds: (submission) =>
      isTransfer(submission) && transferOf(submission.document).receiver !== submission.document.receiver,
    reason: 'you are the receiver of a receipt, or of a move between contracts',
  },
  {
    paths: ['transferDate'],
    holds: ({ document, kind, route }) => {
      const { isReceipt, type } = transferOf(document);
      return (
        route !== 'web' &&
        (kind === 'property'
          ? !isReceipt && type !== 'CC'
          : kind === 'reparables' && !document.gainingContract)
      );
    },
    reason: 'it goes only with a receipt or a move to another contract',
  },
  {
    paths: codes('service'),
    holds: (submission) => isTransfer(submission) || !isServices(submission.document),
    reason: 'it goes only with services',
  },
  {
    paths: ['twoInOne'],
    holds: ({ route }) => route !== 'web',
    reason: 'no guide to that file is at hand. Use the copy sheet',
  },
  {
    paths: onLines('warranty'),
    holds: ({ route }) => route !== 'web',
    reason: 'the guides give it a place in the web form only',
  },
  {
    paths: [...onLines('tooling', 'warranty'), ...CURRENT_PART],
    holds: (_, line) => !!line && !uiiCount(line),
    reason: 'it goes with UIIs, and the line has none',
  },
  {
    paths: CURRENT_PART,
    holds: (submission) =>
      submission.route !== 'web' && (!isTransfer(submission) || !!transferOf(submission.document).isReceipt),
    reason: 'it goes only with property that you ship or move',
  },
  {
    paths: onLines('designationMethod', 'designation'),
    holds: (submission) =>
      submission.route !== 'web' && isTransfer(submission) && transferOf(submission.document).isAnswer,
    reason: 'a receipt says only what arrived',
  },
  {
    paths: [
      'sendAddresses',
      'markForSecondary',
      ...onLines('isCdrl', 'systemId', 'secondSystemId', 'designationMethod', 'designation', 'tooling'),
    ],
    holds: ({ route }) => route === 'udf',
    reason: 'its place in the SFTP file is unknown. Add it in WAWF from the copy sheet',
  },
  {
    paths: onLines('governmentProperty'),
    holds: (_, line) => !!line && isCdrl(line),
    reason: 'a CDRL cannot be furnished property',
  },
  {
    paths: ['shipInPlace'],
    holds: (submission) => submission.route === 'web' || isTransfer(submission),
    reason: 'this has no mark for it. Say so in the comments',
  },
  {
    paths: ['rfid'],
    holds: ({ document, kind, route }) => kind === 'property' && route !== 'web' && document.rfid === 'L',
    reason: 'a property transfer cannot say that packing follows',
  },
  {
    paths: ['liquidated', 'paymentDue'],
    holds: ({ kind }) => kind === 'report',
    reason: 'a receiving report is no invoice',
  },
];

/** What the paper shows as a matter of course, so that a warning would stand on every document. */
export const EXPECTED: Gap[] = [
  {
    paths: ['requisition'],
    holds: ({ document: { requisition, lines } }) =>
      !lines.some(({ milstrips }) => milstrips.some(({ number }) => number === requisition)),
    reason: "WAWF takes a requisition only as a line's MILSTRIP",
  },
  {
    paths: ['finalInvoice', 'discountPercent', 'discountDays', 'netDays', 'terms', 'termsType', 'discounts'],
    holds: ({ kind }) => kind === 'report',
    reason: 'it belongs to the invoice',
  },
  {
    paths: ['terms', 'termsType'],
    holds: ({ document, kind, route }) =>
      kind !== 'report' &&
      kind !== 'property' &&
      document.termsType !== 'FSTPAY' &&
      (route === 'web' || !!document.terms),
    reason: 'WAWF takes terms as figures only',
  },
  {
    paths: ['invoiceDate'],
    holds: ({ document, kind }) => kind === 'report' && !document.invoiceNumber,
    reason: 'there is no invoice number',
  },
  {
    paths: ['wawfDocument'],
    holds: ({ document, route, kind }) =>
      route !== 'web' && webDocumentOf(document) !== (kind === 'report' ? 'REPORT' : 'COMBO'),
    reason: 'it chooses the copy sheet, and this file is of its own kind',
  },
  {
    paths: [
      ...[
        'referenceContract',
        'fmsCase',
        'governmentEquipment',
        'containers',
        'project',
        'accountCode',
        'markForInstructions',
      ],
      ...[
        'voucherNumber',
        'voucherDate',
        'authority',
        'requisitionDate',
        'dateRequired',
        'appropriation',
        'appropriationAmount',
      ],
      ...[
        'portReference',
        'chargeableTo',
        'specialHandling',
        'issuedByName',
        'checkedByName',
        'packedByName',
      ],
      ...['totalContainers', 'totalCube', 'discounts', 'charges', 'allowances', 'taxes', 'lines.acrns'],
      ...onLines(
        'unitPrice',
        'governmentProperty',
        'quantityRequested',
        'project',
        'containerType',
        'containerNumbers',
      ),
      ...codes('markFor', 'admin', 'payOffice', 'inspection', 'issuedBy', 'lpo', 'acceptAt'),
    ],
    holds: isTransfer,
    reason: 'a property transfer has no place for it',
  },
  {
    paths: [
      ...['alternateRelease', 'certificateOfConformance', 'rfid'],
      ...onLines('items', 'tooling', 'warranty'),
      ...CURRENT_PART,
    ],
    holds: (submission, line) => isInvoiceSheet(submission) && (!line || uiiCount(line) > 0),
    reason: 'it belongs to the receiving report',
  },
  {
    paths: codes('inspection'),
    holds: (submission) => isInvoiceSheet(submission) && webDocumentOf(submission.document) === 'INVOICE',
    reason: 'an invoice alone is not inspected',
  },
  {
    paths: ['shipped', 'estimatedDelivery'],
    holds: (submission) => {
      const { isReceipt, type } = transferOf(submission.document);
      return isTransferFile(submission) && (!!isReceipt || type === 'CC');
    },
    reason: 'the date of the transfer goes in its place',
  },
  {
    paths: OWN,
    holds: (submission) => {
      const { isReceipt, losing } = transferOf(submission.document);
      return isTransferFile(submission) && !!isReceipt && !!losing;
    },
    reason: 'a receipt gives only the number of the losing contract',
  },
  {
    paths: [
      ...['carrier', 'mode', 'wawfMode', 'tcn', 'billOfLading', 'billType', 'tracking', 'containerCode'],
      ...['weight', 'totalWeight', 'currency', 'subcontract', 'sendAddresses', ...codes('shipTo')],
      ...onLines('noun', 'notes', 'unitMeasure', 'lot', 'batches', 'manufacturer', 'milstrips'),
      ...onLines('shippingName', 'unNumber', 'dodic', 'ownTcn'),
      ...DESCRIBED,
    ],
    holds: isAnswerFile,
    reason: 'a receipt says only what arrived',
  },
  {
    paths: onLines('partNumber', 'productIds'),
    holds: (submission, line) => isAnswerFile(submission) && !!line && !!nsnDigits(line.nsn),
    reason: 'a receipt gives one number for each line',
  },
  {
    paths: onLines('productIds'),
    holds: (submission, line) =>
      isAnswerFile(submission) && !!line && (!!line.partNumber || line.productIds.length > 1),
    reason: 'a receipt gives one number for each line',
  },
  {
    paths: onlyOn(
      'DD250',
      'DD1149',
      ...DESCRIBED,
      ...ON_EVERY_SHEET,
      ...NEVER_SENT,
      'shipType',
      'lines.isCdrl',
    ),
    holds: isTransfer,
    reason: 'it belongs to a DD 250',
  },
  { paths: ON_EVERY_SHEET, holds: isTransferFile, reason: 'it belongs to a DD 250' },
  {
    paths: onlyOn('DD1149', 'DD250', ...CURRENT_PART, 'totalWeight'),
    holds: (submission) => !isTransfer(submission),
    reason: 'it belongs to a DD 1149',
  },
  { paths: ['recap'], holds: () => true, reason: 'it is for the DD 1149 on paper' },
  {
    paths: ['totalWeight'],
    holds: ({ document }) => !!document.weight && document.weight !== document.totalWeight,
    reason: 'the gross weight goes in its place',
  },
];
