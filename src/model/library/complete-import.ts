import { captionAt, compare, fieldAt } from '../document/paths';
import { formOf, type ContractDocument, type Line, type Party } from '../document/record';
import { isFinancing, isShipping } from '../fields/field';
import { ROLES, ROLE_NAMES } from '../fields/party';
import { nsnDigits } from '../identifiers/nsn';
import { addressLines, isBlankParty } from '../shipping/shipment';
import { usDate } from '../values/dates';
import { sum } from '../values/decimal';
import { joined, lookUp, squashed } from '../values/text';
import { PARTY_KEYS, withLatestAddresses } from './addresses';
import { PACKAGING_KEYS, TERM_KEYS, contractKey } from './contracts';
import { deliveriesOf } from './deliveries';
import { filled } from '../values/fill-blanks';
import { orderedLineFinder } from './ordered-lines';
import { PART_KEYS, keysFitting, type Part } from './parts';

/** What an imported document can be completed from. */
export interface Known {
  company: Party;
  addresses: Party[];
  parts: Part[];
  /** The terms of each contract. */
  contracts: ContractDocument[];
}

/** A value that the file left blank, and where it was taken from. */
export interface Fill {
  path: string;
  what: string;
  value: string;
  from: string;
}

/** An address that the file spells out is never mixed with another. */
function completedParty(own: Party, known: Party | undefined): Party {
  if (!known) return own;
  const isNamed = own.code
    ? own.code === known.code
    : isBlankParty(own) || (!!own.name && squashed(own.name) === squashed(known.name));
  if (!isNamed) return own;
  const hasAddress = own.street || own.city || own.state || own.postal || own.name.includes('\n');
  return filled(own, hasAddress ? ['code'] : PARTY_KEYS, known);
}

const withParties = (
  document: ContractDocument,
  find: (role: keyof ContractDocument['parties']) => Party | undefined,
): ContractDocument => ({
  ...document,
  parties: {
    ...document.parties,
    ...Object.fromEntries(
      ROLE_NAMES.map((role) => [role, completedParty(document.parties[role], find(role))]),
    ),
  },
});

const differ = (a: string, b: string): boolean => !!a && !!b && a !== b;
const isSameNsn = (a: Part, b: Part): boolean => !!nsnDigits(a.nsn) && nsnDigits(a.nsn) === nsnDigits(b.nsn);

/** Nothing that the line says of its item is at odds with the entry. */
const isItemOf = (line: Line, entry: Part): boolean =>
  isSameNsn(line, entry) ||
  (!differ(nsnDigits(line.nsn), nsnDigits(entry.nsn)) &&
    (line.partNumber && entry.partNumber
      ? line.partNumber === entry.partNumber
      : !differ(squashed(line.noun), squashed(entry.noun))));

const OF_THE_UNIT = ['unitPrice', 'unitMeasure', 'unitPack', 'wawfUnit', 'intermediatePack'];
const OF_THE_MAKER = ['manufacturer', 'uiiEnterprise', 'uiiPartNumber'];

/**
 * The keys that may be filled from the entry. Prices and pack sizes are left out if the units differ, and the
 * manufacturer's data if the part numbers differ.
 */
const keysThatHold = <Key extends string>(keys: readonly Key[], line: Line, entry: Part): Key[] =>
  keys.filter(
    (key) =>
      !(differ(line.unit, entry.unit) && OF_THE_UNIT.includes(key)) &&
      !(differ(line.partNumber, entry.partNumber) && OF_THE_MAKER.includes(key)),
  );

function orderedLinesOf(document: ContractDocument, terms: ContractDocument): (Line | undefined)[] {
  const orderedLine = orderedLineFinder(terms, document);
  return document.lines.map((line) => {
    const ordered = line.clin ? orderedLine(line) : undefined;
    return ordered && isItemOf(line, ordered) ? ordered : undefined;
  });
}

/** What a financing request has no use for. */
const OF_GOODS = ['inspectionPoint', 'acceptancePoint', 'fob', 'priority', 'shipTo', 'markFor'];

function withContract(document: ContractDocument, terms: ContractDocument): ContractDocument {
  // What a DD 1149 moves is property, not the contract's deliverable.
  const delivers = isShipping(document.form) && formOf(document) !== 'DD1149';
  const ordered = delivers ? orderedLinesOf(document, terms) : [];
  // A file that names no place may mean any of a CLIN's deliveries.
  const clins = new Set(ordered.map((line) => line?.clin));
  const isMeant = (line: Line): boolean =>
    isBlankParty(document.parties.shipTo) ? clins.has(line.clin) : ordered.includes(line);
  const balances = terms.lines.filter(isMeant).map((line) => ({ line, shipped: sum([]), isFilled: false }));
  // Lines may have places and terms of their own. Only what all of this document's lines agree on is taken.
  const headers = deliveriesOf(terms, balances, '');
  const agreed = <Value>(read: (header: ContractDocument) => Value): Value | undefined => {
    const values = headers.map(read);
    return new Set(values.map((value) => JSON.stringify(value))).size === 1 ? values[0] : undefined;
  };
  const { shipTo } = document.parties;
  const goesThere =
    isBlankParty(shipTo) || headers.every(({ parties }) => parties.shipTo.code === shipTo.code);
  const values = [...TERM_KEYS, 'priority' as const]
    .filter((key) => !document[key] && !(isFinancing(document.form) && OF_GOODS.includes(key)))
    .map((key) => [key, agreed((header) => header[key]) ?? '']);
  return {
    ...withParties(document, (role) =>
      (role === 'markFor' && !goesThere) || (isFinancing(document.form) && OF_GOODS.includes(role))
        ? undefined
        : agreed(({ parties }) => parties[role]),
    ),
    ...Object.fromEntries(values),
    lines: document.lines.map((line, i) => {
      const entry = ordered[i];
      return entry
        ? filled(
            line,
            keysFitting(keysThatHold([...PART_KEYS, ...PACKAGING_KEYS], line, entry), line, entry),
            entry,
          )
        : line;
    }),
  };
}

const withLines = (document: ContractDocument, complete: (line: Line) => Line): ContractDocument =>
  isShipping(document.form) ? { ...document, lines: document.lines.map(complete) } : document;

/** A party is one fill, however many of its values came. */
function fillsBetween(before: ContractDocument, after: ContractDocument, from: string): Fill[] {
  if (before === after) return [];
  const paths = compare(before, after);
  const parties = ROLE_NAMES.filter((role) =>
    paths.some(({ path }) => path.startsWith(`parties.${role}.`)),
  ).map((role) => {
    const party = after.parties[role];
    const value = joined([party.code, ...addressLines(party)], ', ');
    return { path: `parties.${role}.code`, what: ROLES[role].caption, value, from };
  });
  const others = paths
    .filter(({ path }) => !path.startsWith('parties.'))
    .map(({ path, after: value }) => ({
      path,
      what: captionAt(after, path),
      value: lookUp(fieldAt(path)?.choices ?? {}, String(value)) ?? usDate(String(value)),
      from,
    }));
  return [...parties, ...others];
}

/** Gives documents what typing them would have brought in. Only blanks are filled. */
export function completer(
  known: Known,
): (read: ContractDocument) => { document: ContractDocument; fills: Fill[] } {
  const { company } = known;
  const addresses = company.code && company.name ? [company, ...known.addresses] : known.addresses;
  const byCode = new Map(addresses.toReversed().map((party) => [party.code, party]));
  const contracts = new Map(known.contracts.map((terms) => [contractKey(terms), terms]));
  const byPartNumber = new Map(known.parts.map((part) => [part.partNumber, part]));
  const byNsn = new Map<string, Part | undefined>();
  // An NSN that several parts share names none of them.
  for (const part of known.parts)
    byNsn.set(nsnDigits(part.nsn), byNsn.has(nsnDigits(part.nsn)) ? undefined : part);
  for (const index of [byCode, contracts, byPartNumber, byNsn]) index.delete('');
  byPartNumber.delete('NONE');

  const steps: Record<string, (document: ContractDocument) => ContractDocument> = {
    'Your company': (document) => withParties(document, (role) => (role === 'prime' ? company : undefined)),
    'The contract': (document) => {
      const terms = contracts.get(contractKey(document));
      return terms ? withContract(document, withLatestAddresses(terms, addresses)) : document;
    },
    'The basic contract': (document) => {
      const basic = document.order ? contracts.get(contractKey({ ...document, order: '' })) : undefined;
      if (!basic) return document;
      return withLines(document, (line) => {
        const entry = basic.lines.find((other) => isSameNsn(line, other));
        return entry
          ? filled(line, keysFitting(keysThatHold(PACKAGING_KEYS, line, entry), line, entry), entry)
          : line;
      });
    },
    'Known parts': (document) =>
      withLines(document, (line) => {
        const part = byPartNumber.get(line.partNumber) ?? byNsn.get(nsnDigits(line.nsn));
        return part && isItemOf(line, part)
          ? filled(line, keysFitting(keysThatHold(PART_KEYS, line, part), line, part), part)
          : line;
      }),
    'Known addresses': (document) => withParties(document, (role) => byCode.get(document.parties[role].code)),
  };

  return (read) => {
    let document = read;
    let fills = [] as Fill[];
    for (const [from, step] of Object.entries(steps)) {
      const next = step(document);
      fills = fills.concat(fillsBetween(document, next, from));
      document = next;
    }
    return { document, fills };
  };
}
