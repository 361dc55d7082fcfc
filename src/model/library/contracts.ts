import {
  asRow,
  formOf,
  newParty,
  newRow,
  restoreDocument,
  type ContractDocument,
  type Line,
} from '../document/record';
import { PACKAGING_FIELDS } from '../fields/line-ordered';
import { ROLE_NAMES } from '../fields/party';
import { bareNumber } from '../identifiers/contract';
import { NO_SHELF_DATES, withoutShelfDates } from '../marking/shelf-life';
import { isBlankParty } from '../shipping/shipment';
import { joined } from '../values/text';
import { PARTY_KEYS } from './addresses';
import { restoreAwardRecord, type AwardRecord } from './award-record';
import { filled, picked } from '../values/fill-blanks';
import { PART_KEYS } from './parts';

/** What every document on a contract or order repeats. */
export const TERM_KEYS = [
  'contract',
  'order',
  'orderDate',
  'contractType',
  'paySystem',
  'inspectionPoint',
  'acceptancePoint',
  'fob',
  'shipType',
  'referenceContract',
  'fmsCase',
  'currency',
  'discountPercent',
  'discountDays',
  'netDays',
  'termsType',
  'aco',
  'pco',
  'vsm',
] as const;

/** What a contract asks of a line's packs. */
export const PACKAGING_KEYS = [
  'preservation',
  'unitPack',
  'shelfCode',
  ...(Object.keys(PACKAGING_FIELDS) as (keyof typeof PACKAGING_FIELDS)[]),
] as const;

export const ORDERED_KEYS = [...new Set(['clin', ...PART_KEYS, ...PACKAGING_KEYS] as const)];

export interface Contract extends AwardRecord {
  id: string;
  /** Its terms, parties and lines. A line's quantity is the quantity ordered. */
  terms: ContractDocument;
  /** By `lineKey`: what was shipped with no document here. */
  shippedBefore: Record<string, string>;
  trashedAt?: number;
}

export function restoreContract(stored: unknown): Contract {
  const { id, terms, shippedBefore, files, lastRead, ...rest } = asRow(stored);
  const quantities = Object.entries(asRow(shippedBefore)).map(([clin, quantity]) => [clin, String(quantity)]);
  return {
    ...rest,
    ...restoreAwardRecord(files, lastRead),
    id: String(id),
    terms: restoreDocument(terms),
    shippedBefore: Object.fromEntries(quantities),
  };
}

/** Blank for a document that names no contract. */
export const contractKey = ({ contract, order }: Pick<ContractDocument, 'contract' | 'order'>): string =>
  contract || order ? `${bareNumber(contract)}|${bareNumber(order)}` : '';

/** A document with a contract's terms and parties wherever it has none of its own. */
export function withTerms(document: ContractDocument, terms: ContractDocument): ContractDocument {
  const parties = ROLE_NAMES.map((role) => {
    const own = document.parties[role];
    const theirs = terms.parties[role];
    const isSame = isBlankParty(own) || own.code === theirs.code;
    return [role, isSame ? filled(own, PARTY_KEYS, theirs) : own];
  });
  return { ...filled(document, TERM_KEYS, terms), parties: Object.fromEntries(parties) };
}

/** A contract's terms with what a document adds to them. Nothing that they hold already is changed. */
export function learnedTerms(terms: ContractDocument, document: ContractDocument): ContractDocument {
  const known = new Set(terms.lines.map(({ clin }) => clin));
  const added =
    formOf(document) === 'DD250'
      ? document.lines.filter(({ clin, noun }) => clin && noun && known.size < known.add(clin).size)
      : [];
  return {
    ...withTerms(terms, document),
    lines: [
      ...terms.lines,
      ...added.map((line) => newRow('lines', picked(withoutShelfDates(line), ORDERED_KEYS))),
    ],
  };
}

/** A line with the rest of the contract's line of the same CLIN, if it names no item yet. */
export function withOrderedLine(line: Line, contract: Contract | undefined): Line {
  const ordered = contract?.terms.lines.find(({ clin }) => clin === line.clin);
  return ordered && !line.noun && !line.partNumber && !line.nsn
    ? filled({ ...line, unit: (line.unit === 'EA' && ordered.unit) || line.unit }, ORDERED_KEYS, ordered)
    : line;
}

/** A line whose CLIN has just changed from `before`. If it held the old CLIN's item, it takes the new CLIN's. */
export function withOtherOrderedLine(line: Line, before: string, contract: Contract | undefined): Line {
  const [former, ordered] = [before, line.clin].map((clin) =>
    contract?.terms.lines.find((other) => other.clin === clin),
  );
  const isFormers = former && former.nsn === line.nsn && former.partNumber === line.partNumber;
  const isSameItem = ordered?.nsn === line.nsn && ordered.partNumber === line.partNumber;
  return isFormers && ordered && ordered !== former
    ? { ...line, ...picked(ordered, ORDERED_KEYS), ...(!isSameItem && NO_SHELF_DATES) }
    : withOrderedLine(line, contract);
}

/**
 * Clears what a document took from its `former` contract or order. If only the order changed, the contract's offices
 * and general terms stay.
 */
export function withoutTerms(document: ContractDocument, former: ContractDocument): ContractDocument {
  const isSameContract = bareNumber(document.contract) === bareNumber(former.contract);
  const keys = isSameContract
    ? (['orderDate', 'fmsCase'] as const)
    : TERM_KEYS.filter((key) => key !== 'contract' && key !== 'order');
  const roles = isSameContract
    ? (['shipTo', 'markFor'] as const)
    : ROLE_NAMES.filter((role) => role !== 'prime' && role !== 'shipFrom');
  const parties = roles.filter(
    (role) => former.parties[role].code && document.parties[role].code === former.parties[role].code,
  );
  return {
    ...document,
    ...Object.fromEntries(keys.filter((key) => document[key] === former[key]).map((key) => [key, ''])),
    parties: { ...document.parties, ...Object.fromEntries(parties.map((role) => [role, newParty()])) },
  };
}

/** A delivery order goes by its own number, unless that is only a call of four characters. */
export const orderTitle = ({ contract, order }: Pick<ContractDocument, 'contract' | 'order'>): string =>
  (order.length > 4 ? order : joined([contract, order], ' / ')) || 'Untitled order';
