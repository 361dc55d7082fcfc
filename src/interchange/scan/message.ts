import { asInUii } from '../../model/identifiers/uii';
import { lookUp } from '../../model/text';
import { FORMATS, MEANINGS, type Meaning } from './identifiers';

export interface ScannedField {
  /** None for an identifier that is not known, and for a bar code that has none. */
  meaning?: Meaning;
  name: string;
  value: string;
}

export interface ScannedItem {
  uii: string;
  /** Blank unless the mark says. */
  type: string;
  partNumber: string;
  serial: string;
}

export interface Scan {
  text: string;
  fields: ScannedField[];
  items: ScannedItem[];
  /** The scanner dropped the separators, and the fields could not be told apart for certain. */
  isRunTogether?: boolean;
}

/** What the shipment knows, for reading a scan that lost its separators. */
export interface ScanClues {
  partNumbers: string[];
  hasUii: (uii: string) => boolean;
}

const [RS, GS] = ['\x1e', '\x1d'];

/** Separators as scanners and fonts show them. Windows types Alt+029 and Alt+030 as an arrow and a triangle. */
const withRealSeparators = (text: string): string =>
  text
    .replace(/^\][A-Za-z]\d/, '')
    .replace(/[<{[]RS[>}\]]|[␞▲]/g, RS)
    .replace(/[<{[]GS[>}\]]|[␝↔]/g, GS)
    .replace(/[<{[]EOT[>}\]]|[␄♦\x04\r\n]/g, '')
    .replace(/^ +| +$/g, '');

function fieldOf(format: string, text: string): ScannedField {
  const { shape, identifiers } = lookUp(FORMATS, format) ?? {};
  const [, id = '', value = text] = shape?.exec(text) ?? [];
  const meaning = identifiers && lookUp(identifiers, id);
  return { meaning, name: meaning ? MEANINGS[meaning] : `Field ${id}`.trim(), value: value.trim() };
}

const AGENCY_CODES = { cage: 'D', duns: 'UN', dodaac: 'LD', prefixed: '' } as const;
const EQUIVALENTS = ['vin', 'esn', 'giai', 'grai'] as const;

/** The UII that an envelope's fields stand for (MIL-STD-130N, table A-II), or its serial alone. */
function itemOf(format: string, fields: ScannedField[]): ScannedItem | undefined {
  const get = (meaning: Meaning): string =>
    fields.find((field) => field.meaning === meaning)?.value.toUpperCase() ?? '';
  const item = { uii: get('uii'), type: '', partNumber: get('partNumber'), serial: get('serial') };
  const equivalent = EQUIVALENTS.find(get);
  const issuer = (Object.keys(AGENCY_CODES) as (keyof typeof AGENCY_CODES)[]).find(get);
  const middle = asInUii(item.partNumber || get('lot'));

  if (item.uii) return item;
  if (equivalent) return { ...item, uii: get(equivalent), type: equivalent.toUpperCase() };
  if (get('cageAndSerial')) return { ...item, uii: `D${get('cageAndSerial')}`, type: 'UID1' };
  // A container label has a CAGE, a part number and perhaps a serial too, and they make no UII.
  const isMark = issuer && item.serial && !get('nsn') && !get('contract') && (middle || format !== '06');
  if (isMark)
    return {
      ...item,
      uii: `${AGENCY_CODES[issuer]}${get(issuer)}${middle}${asInUii(item.serial)}`,
      type: middle ? 'UID2' : 'UID1',
    };
  return item.serial ? item : undefined;
}

/** A later field may be hiding in a value that holds one of these. */
const LATER_FIELD = /30[PT]|17V|1[PT]./;

/** Puts separators back where the format, or what the shipment knows, leaves one reading. */
function reseparated(
  format: string,
  body: string,
  { partNumbers, hasUii }: ScanClues,
): string[][] | undefined {
  // A text element is three letters and a space, and no value holds a space.
  if (format === '12' || format === 'DD') return [body.split(/(?=[A-Z]{3} )/)];
  if (format !== '06') return undefined;

  // Our own container labels: each known UII ends the message, or is followed by the next item's envelope.
  const known = [...body.matchAll(/25S|^18S/g)].flatMap(({ 0: id, index }) => {
    const rest = (id === '18S' ? 'D' : '') + body.slice(index + 3);
    const ends = [...rest.slice(0, 56).matchAll(/06(?:S|25S)|30[PT]/g)].map((next) => next.index);
    const uiis = [...ends, rest.length].map((end) => rest.slice(0, end)).filter(hasUii);
    return uiis.length === 1 ? [[`25S${uiis[0]}`]] : [];
  });
  if (known.length) return known;

  const readings = [...new Set(partNumbers.filter(Boolean))].flatMap((part): string[][] => {
    const [, cage, rest = ''] = /^(?:17V(.{5})1P|25SD.{5})(.+)$/.exec(body) ?? [];
    const start = [part, asInUii(part)]
      .map((text) => (cage ? `${text}S` : text))
      .find((text) => rest.startsWith(text));
    const serial = start ? rest.slice(start.length) : '';
    if (!serial || LATER_FIELD.test(serial)) return [];
    return [cage ? [`17V${cage}`, `1P${part}`, `S${serial}`] : [body]];
  });
  return new Set(readings.map(String)).size === 1 ? readings.slice(0, 1) : undefined;
}

/** Reads what a scanner typed: an ISO 15434 message, or the plain text of a linear bar code. */
export function readScan(typed: string, clues: ScanClues): Scan {
  const text = withRealSeparators(typed);
  if (!text.startsWith('[)>')) return { text, fields: [{ name: 'Bar code', value: text }], items: [] };

  const parts = text.slice(3).split(RS).filter(Boolean);
  const hasSeparators = text.includes(GS);
  const [first = ''] = parts;
  // Some scanners send GS and drop RS, which leaves the next envelope's format on the end of a value.
  const isBlurred = hasSeparators && !text.includes(RS) && /.0[67]\x1d/.test(first.slice(3));
  const envelopes =
    hasSeparators && !isBlurred
      ? parts.map((part) => ({ format: part.slice(0, 2), texts: part.slice(2).split(GS) }))
      : reseparated(first.slice(0, 2), parts.join('').slice(2).replaceAll(GS, ''), clues)?.map((texts) => ({
          format: first.slice(0, 2),
          texts,
        }));
  if (!envelopes) return { text, fields: [], items: [], isRunTogether: true };

  const read = envelopes.map(({ format, texts }) => ({
    format,
    fields: texts.filter(Boolean).map((field) => fieldOf(format, field)),
  }));
  return {
    text,
    fields: read.flatMap(({ fields }) => fields),
    items: read.flatMap(({ format, fields }) => itemOf(format, fields) ?? []),
  };
}
