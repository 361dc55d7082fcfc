import { endsAnAddress } from '../../../../model/shipping/address';
import type { SourceLine } from '../../award';
import type { CellRow } from '../../cells';
import { matchOf, type Found } from '../../search';
import { addressBlock, partedAtCommas, withoutRemarks } from '../address';
import { foundIn } from '../schedule';

const CODE = /^(?:DoDAAC|MAPAC|CAGE(?: Code)?) ?: ?(\w{5,7})$/i;
const BEFORE_THE_NAME = /^(CountryCode|Country Code|DunsNumber|Duns4Number|UEI|Cage) ?:/i;
const MOST_LINES = 9;

/** Captions whose values were left blank. */
export const NO_CONTACT = /^(Email|Telephone|Fax):?$/;

/** Takes out the code and the address that follow `lines[start]`. A contact's name and numbers stay. */
export function takeAddress(lines: SourceLine[], start: number): { code?: Found; address?: Found } {
  const below = lines.slice(start, start + MOST_LINES + 3);
  const code = below[0] && matchOf(below[0], CODE);
  const from = below.findIndex(({ text }) => !CODE.test(text) && !BEFORE_THE_NAME.test(text));
  const rest = from < 0 ? [] : below.slice(from);
  const city = rest.findIndex(({ text }, i) => i > 0 && endsAnAddress(text));
  // Abroad there is no ZIP code, and the address ends where its contact begins.
  const abroad = rest.findIndex((line, i) => i > 1 && (/:/.test(line.text) || (line as CellRow).gap > 1.5));
  const isHome = /^(UNITED STATES( OF AMERICA)?|USA)$/i.test(rest[city + 1]?.text ?? '');
  const end = city > 0 ? city + 1 : code ? (abroad < 0 ? rest.length : abroad) : 0;
  const [name, ...others] = rest.slice(0, end);
  lines.splice(start, (from < 0 ? below.length : from) + end + Number(city > 0 && isHome));
  if (!name) return { code, address: code };

  // The street is one text, which its column wraps anywhere.
  const street = foundIn(city > 0 ? others.slice(0, -1) : []);
  const parts = street ? partedAtCommas({ ...street.source, text: withoutRemarks(street.value) }) : [];
  const last = city > 0 ? [...others.slice(-1), ...(isHome ? [{ ...name, text: 'US' }] : [])] : others;
  const address = addressBlock(code, [name, ...parts, ...last]);
  return { code, address: address && { ...address, source: foundIn([name, ...others])?.source ?? name } };
}

export const startsAddress = ({ text }: SourceLine): boolean => CODE.test(text);
