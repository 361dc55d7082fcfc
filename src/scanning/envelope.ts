import { asInUii } from '../model/identifiers/uii';
import { lookUp } from '../model/values/text';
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

/** One format's fields within a message, and the item that they name. */
export interface Envelope {
  fields: ScannedField[];
  item?: ScannedItem;
}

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

export function envelopeOf(format: string, texts: string[]): Envelope {
  const fields = texts.filter(Boolean).map((text) => fieldOf(format, text));
  return { fields, item: itemOf(format, fields) };
}
