import {
  newRow,
  newDocument,
  type HEADER_FIELDS,
  type ListName,
  type ContractDocument,
} from '../document/record';
import type { FormType, RequestForm } from '../fields/field';
import type { RoleName } from '../fields/party';

type Key = keyof typeof HEADER_FIELDS;

interface Card {
  title: string;
  common: Key[];
  /** These fold away until they hold a value. */
  rare?: Key[];
  /** Lists of rows, each with what one row is called. */
  lists?: Partial<Record<ListName, string>>;
}

/** The fields and parties that one kind of payment request has. */
export interface RequestScreen {
  cards: Card[];
  roles: RoleName[];
  rareRoles: RoleName[];
}

const CONTRACT: Card = {
  title: 'Contract',
  common: ['reference', 'contract', 'order'],
  rare: ['orderDate', 'contractType', 'referenceContract', 'currency'],
};
const OFFICES: RoleName[] = ['prime', 'admin', 'payOffice'];
const wawf = (...rare: Key[]): Card => ({
  title: 'WAWF',
  common: ['paySystem', 'comments'],
  rare: ['privateNotes', 'emails', ...rare],
});
const FMS: Card = { title: 'Worksheets', common: ['isFms'], lists: { fmsShares: 'FMS country' } };

const financing = (...own: Card[]): RequestScreen => ({
  cards: [
    CONTRACT,
    { title: 'Request', common: ['invoiceNumber', 'invoiceDate', 'requestNumber'] },
    ...own,
    { ...FMS, lists: { ...FMS.lists, acrnShares: 'worksheet ACRN' } },
    wawf('draft', 'primeExtension', 'fileAction', 'submitter'),
  ],
  roles: [...OFFICES, 'officer'],
  rareRoles: ['issuedBy', 'inspection', 'lpo'],
});

export const REQUEST_SCREENS: Record<RequestForm, RequestScreen> = {
  PBP: financing({
    title: 'Certification',
    common: ['financialInfoDate', 'lastCommunication', 'encumbranceDate', 'certified'],
  }),
  CIF: financing(),
  SF1443: {
    cards: [
      CONTRACT,
      {
        title: 'Request',
        common: [
          'requestNumber',
          'invoiceDate',
          'costsThrough',
          'contractPrice',
          'progressRate',
          'liquidationRate',
          'financialInfoDate',
          'smallBusiness',
        ],
        rare: ['invoiceNumber', 'encumberedRequest'],
      },
      FMS,
      wawf(),
    ],
    roles: OFFICES,
    rareRoles: ['officer', 'issuedBy'],
  },
  CREDIT: {
    cards: [
      CONTRACT,
      {
        title: 'Credit',
        common: ['invoiceNumber', 'invoiceDate', 'collectionBill', 'shipmentNumber', 'shipped'],
        rare: ['referenceShipments'],
        lists: { charges: 'charge', allowances: 'allowance', taxes: 'tax' },
      },
      wawf(),
    ],
    roles: [...OFFICES, 'shipTo'],
    rareRoles: ['issuedBy', 'shipFrom', 'lpo'],
  },
  SF270: {
    cards: [
      CONTRACT,
      {
        title: 'Voucher',
        common: [
          'voucherNumber',
          'voucherDate',
          'finalInvoice',
          'periodStart',
          'periodEnd',
          'basis',
          'paymentType',
        ],
        rare: ['employerId', 'payeeAccount', 'requestNumber'],
      },
      wawf(),
    ],
    roles: [...OFFICES, 'approver'],
    rareRoles: ['issuedBy'],
  },
};

export const newEvent = (): ContractDocument['lines'][number]['events'][number] =>
  newRow('events', { quantity: '1', unit: 'EA' });

export function blankDocument(form: FormType): ContractDocument {
  if (form === 'SF1443') return newDocument({ form });
  if (form === 'SF270') return newDocument({ form, contractType: 'D', programs: [newRow('programs')] });
  const line = form === 'PBP' || form === 'CIF' ? { events: [newEvent()] } : { unit: 'EA' };
  return newDocument({ form, lines: [newRow('lines', { clin: '0001', ...line })] });
}
