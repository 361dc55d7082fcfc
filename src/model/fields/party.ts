import { SHIPPING, type Field, type Fields } from './field';

export const PARTY_FIELDS = {
  code: {
    caption: 'Code',
    kind: 'location',
    keywords: ['ADR-CODE'],
    headings: ['Code', 'CAGE', 'CAGE Code', 'DoDAAC'],
    help: 'CAGE, DoDAAC or MAPAC.',
  },
  name: { caption: 'Name', kind: 'lines', length: 60, keywords: ['ADR-ENTITY'], headings: ['Name'] },
  street: {
    caption: 'Street',
    kind: 'lines',
    length: 55,
    keywords: ['ADR-ADDR'],
    headings: ['Street', 'Address 1', 'Address 2', 'Address Line 1', 'Address Line 2'],
  },
  city: { caption: 'City', kind: 'text', length: 30, keywords: ['ADR-CITY'], headings: ['City'] },
  state: { caption: 'State', kind: 'code', length: 2, keywords: ['ADR-ST'], headings: ['State'] },
  postal: {
    caption: 'ZIP',
    kind: 'postal',
    length: 15,
    keywords: ['ADR-POSTAL', 'ADR-ZIP'],
    headings: ['ZIP', 'ZIP Code', 'Postal Code'],
  },
  country: { caption: 'Country', kind: 'code', length: 3, keywords: ['ADR-CC'], headings: ['Country'] },
} as const satisfies Fields;

export interface Role extends Pick<Field, 'caption' | 'forms' | 'common' | 'headings' | 'looseHeadings'> {
  /** Keywords that take the whole address on one line. */
  keywords: readonly string[];
  /** What ADR-USAGE calls it: in plain text, and by DISA code. */
  usage?: readonly [string, string];
  /** M12's one-line keyword carries this party's code and no address. */
  codeOnly?: true;
}

const PAID = ['DD250', 'SF1034'] as const;

export const ROLES = {
  prime: {
    caption: 'Prime contractor',
    common: true,
    keywords: ['PRIME'],
    usage: ['Prime', 'SE'],
    headings: ['Prime Contractor'],
    looseHeadings: ['CAGE Code', 'CAGE', 'Contractor', 'Vendor'],
  },
  shipFrom: {
    caption: 'Ship from',
    common: ['DD1149', 'DD1348'],
    keywords: ['SHIPFROM'],
    usage: ['ShipFrom', 'SF'],
    headings: ['Shipped From'],
  },
  shipTo: {
    caption: 'Ship to',
    common: true,
    keywords: ['SHIPTO'],
    usage: ['ShipTo', 'ST'],
    headings: ['Shipped To', 'Consignee'],
  },
  markFor: {
    caption: 'Mark for',
    forms: SHIPPING,
    keywords: ['MARKFOR'],
    usage: ['MarkFor', 'Z7'],
    headings: ['Marked For'],
  },
  admin: {
    caption: 'Administered by',
    common: PAID,
    keywords: ['ADMINOFC', 'ADMINOFF'],
    usage: ['AdminOfc', 'C4'],
    headings: ['Admin', 'Admin Office', 'Administered By'],
  },
  payOffice: {
    caption: 'Pay office',
    common: PAID,
    keywords: ['PAYOFC', 'PAYOFF'],
    usage: ['PayOfc', 'PR'],
    headings: ['Pay Office', 'Payment Office', 'Pay'],
  },
  inspection: {
    caption: 'Inspect by',
    common: ['DD250'],
    keywords: ['INSPOFC', 'CQA-DODAAC', 'DEST-OFC'],
    usage: ['InspOfc', 'L1'],
    headings: ['Inspect By', 'Inspection Office'],
  },
  issuedBy: {
    caption: 'Issued by',
    codeOnly: true,
    keywords: ['ISSUED-BY', 'BUYER'],
    usage: ['Buyer', 'BY'],
    headings: ['Issue By'],
  },
  lpo: {
    caption: 'Local processing office',
    codeOnly: true,
    keywords: ['LPO-CODE', 'LPO'],
    usage: ['LPO', 'PO'],
  },
  acceptAt: { caption: 'Accept at other', keywords: [], usage: ['Accept', 'KZ'] },
  service: { caption: 'Service site', keywords: [], usage: ['Service', 'SV'] },
  officer: { caption: 'Contracting officer', forms: [], keywords: [] },
  approver: { caption: 'Approver', forms: ['SF1034'], common: true, keywords: [] },
} as const satisfies Record<string, Role>;

export type RoleName = keyof typeof ROLES;
export const ROLE_NAMES = Object.keys(ROLES) as RoleName[];

export const usageOf = (role: RoleName): readonly string[] => (ROLES[role] as Role).usage ?? [];

/** The roles that an M12 file or a table can name. */
export const M12_ROLES = ROLE_NAMES.filter((role) => usageOf(role).length);
