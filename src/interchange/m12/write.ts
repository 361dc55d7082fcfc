import { usDate } from '../../model/values/dates';
import { decimal, sum } from '../../model/values/decimal';
import { unitContents } from '../../model/shipping/packing/containers';
import {
  HEADER_FIELDS,
  type Item,
  type Line,
  type Pack,
  type Party,
  type ContractDocument,
  type Unknown,
} from '../../model/document/record';
import type { Field, Fields } from '../../model/fields/field';
import { RECAP_FIELDS } from '../../model/fields/form-specific';
import { LINE_FIELDS } from '../../model/fields/line';
import { PARTY_FIELDS, M12_ROLES, ROLES, type Role } from '../../model/fields/party';
import { isMultiline } from '../../model/fields/read';
import { addressLines, isBlankParty } from '../../model/shipping/shipment';
import { splitAddress } from '../../model/shipping/address';
import { joined, linesOf } from '../../model/values/text';
import { PATCH, READ_BACK, isWritable, patchesBetween } from '../assemble/extra-fields';
import { targetOf } from './keywords';
import { readM12 } from './read';

type Entry = [keyword: string, value: string];

const MAX_LINE = 256;

/** A stored value as people and other systems expect to read it. */
export function writtenValue(value: string, { kind }: Field): string {
  if (kind === 'flag') return value === 'Y' ? 'YES' : 'NO';
  return kind === 'date' ? usDate(value) : value;
}

const fieldEntries = (row: object, fields: Fields, withBlanks = false): Entry[] =>
  Object.entries(fields).flatMap(([key, field]): Entry[] => {
    const keyword = field.keywords?.[0];
    const value = (row as Record<string, string>)[key] ?? '';
    if (!keyword || !(value || withBlanks)) return [];
    return isMultiline(field)
      ? linesOf(value).map((line) => [keyword, line])
      : [[keyword, writtenValue(value, field)]];
  });

/** One line where that reads back the same, and otherwise the address in parts. */
function partyEntries(party: Party, role: Role): Entry[] {
  if (isBlankParty(party)) return [];
  const lines = addressLines(party);
  const oneLine = [party.code, ...lines].join('\\');
  const keyword = role.codeOnly && lines.length ? undefined : role.keywords[0];
  const read = splitAddress(oneLine);
  const isSame = Object.entries(read).every(([key, value]) => party[key as keyof Party] === value);
  if (keyword && isSame && oneLine.length < MAX_LINE - 12) return [[keyword, oneLine]];
  return [['ADR-USAGE', role.usage?.[0] ?? ''], ...fieldEntries(party, PARTY_FIELDS)];
}

export const embeddedValues = (item: Item): string[] =>
  item.embedded.map(({ uii, partNumber, noun, serial }) =>
    [uii, partNumber, noun, ...(serial ? [serial] : [])].join(' | '),
  );

function itemEntries(item: Item): Entry[] {
  if (!item.uii) return item.serial ? [['SN', item.serial]] : [];
  const keyword = item.type === 'UID1' || item.type === 'UID2' ? item.type : 'UID';
  return [
    [keyword, joined([item.uii, item.serial], '|')],
    ...embeddedValues(item).map((value): Entry => ['EMBED', value]),
  ];
}

export const listEntries = (line: Line): Entry[] => [
  ...line.acrns.map(({ code, amount }): Entry => ['ACRN', joined([code, amount && `$${amount}`])]),
  ...line.milstrips.map(({ number, unit, quantity }): Entry => [
    'MILSTRIP',
    joined([number, unit, quantity]),
  ]),
  ...line.productIds.map(({ qualifier, id }): Entry => ['PROD-ID', joined([qualifier, id])]),
];

/** Unknown keywords go back out as they came, since the receiving system may know them. */
const unknownEntries = (unknown: Unknown[]): Entry[] =>
  unknown
    .filter(({ keyword }) => /^(?!REM\b)[A-Z0-9][\w-]{0,30}$/i.test(keyword) && !targetOf(keyword, false))
    .map(({ keyword, value }) => [keyword, value]);

const lineEntries = (line: Line): Entry[] => [
  ['CLIN', line.clin],
  ...fieldEntries({ ...line, clin: '' }, LINE_FIELDS),
  ...listEntries(line),
  ...unknownEntries(line.unknown),
  ...line.items.flatMap(itemEntries),
];

const PACK_KEYWORDS: Record<string, string[]> = {
  pallet: ['RFPALLET', 'PALLET-WT', 'PALLET-CU'],
  exterior: ['RFCASE', 'CASE-WT', 'CASE-CUBE'],
  unit: ['RFUNIT'],
};

const isTagged = (pack: Pack): boolean =>
  !!pack.tag && Object.hasOwn(PACK_KEYWORDS, pack.level) && pack.packs.every(isTagged);

function packEntries(pack: Pack, next?: Pack): Entry[] {
  const own = (PACK_KEYWORDS[pack.level] ?? []).map((keyword, i): Entry => [
    keyword,
    [pack.tag, pack.weight, pack.cube][i] ?? '',
  ]);
  // A case's RFQTY includes its tagged units.
  const withUnits = (clin: string, quantity: string): string => {
    const inUnits = unitContents(pack, clin).map((content) => decimal(content.quantity));
    return inUnits.length && decimal(quantity) ? sum([decimal(quantity), ...inUnits]).toFixed() : quantity;
  };
  const contents = pack.contents.flatMap(({ clin, quantity, ids }): Entry[] => [
    ['RFCLIN', clin],
    ['RFQTY', withUnits(clin, quantity)],
    ...linesOf(ids).map((id): Entry => ['RFUID', id]),
  ]);
  const close: Entry[] =
    pack.level === 'pallet' && next && next.level !== 'pallet' ? [['RFPALLET', 'CLOSE']] : [];
  return [
    ...own.filter(([, value]) => value),
    ...contents,
    ...pack.packs.flatMap((inner) => packEntries(inner)),
    ...close,
  ];
}

/** A value that M12 cannot hold on one line is left blank here; a patch carries it. */
function written([keyword, value]: Entry): string {
  const line = `${keyword}: ${value}`.trimEnd();
  return line.length > MAX_LINE || !isWritable(line) ? `${keyword}:` : line;
}

export function writeM12(document: ContractDocument, today: string): string {
  const entries: Entry[] = [
    ['XREF', document.reference],
    ...fieldEntries({ ...document, reference: '' }, HEADER_FIELDS),
    ...unknownEntries(document.unknown),
    ...M12_ROLES.flatMap((role) => partyEntries(document.parties[role], ROLES[role])),
    ...document.recap.flatMap((row) => fieldEntries(row, RECAP_FIELDS, true)),
    ...document.lines.flatMap(lineEntries),
    // M12 knows packing only by its RFID tags.
    ...(document.packs.every(isTagged)
      ? document.packs.flatMap((pack, i) => packEntries(pack, document.packs[i + 1]))
      : []),
  ];
  const lines = entries.map(written);
  const [read] = readM12(lines.join('\n'), { ...READ_BACK, today });
  const patches = read ? patchesBetween(read.document, document) : [];
  return [...lines, ...patches.map((patch) => `REM: ${PATCH} ${patch}`), ''].join('\r\n');
}
