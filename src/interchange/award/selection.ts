import type { Party } from '../../model/document/record';
import type { Field, Reading } from '../../model/fields/field';
import { LINE_FIELDS } from '../../model/fields/line';
import { isMultiline, readValue } from '../../model/fields/read';
import { readUnit } from '../../model/fields/read-unit';
import { endsAnAddress, splitAddress } from '../../model/shipping/address';
import { readNumber } from '../../model/values/decimal';
import { withoutRemarks } from './layouts/address';
import { plainLine } from './pages';

// What text that the clerk selected on a page means for a field, or for an address.
const CAPTION = /^[A-Za-z][A-Za-z0-9 .'/#()-]{0,40}?(?::|\b(?:No|NO)\.(?! ?:)) ?(?=\S)/;
const OWN_CAPTION = /^(?:Description|Noun|Nomenclature|Item(?: Name)?|Name) ?: ?/i;
const CODE_LINE =
  /^(?:(?:DoDAAC|CAGE|MAPAC|UIC|Code)(?: Code)? ?:? ?)([A-Z0-9]{5,6})$|^\(?((?=[A-Z]{0,5}\d)[A-Z0-9]{5,6})\)?$/i;
const LEADING_CODE = /^\(?((?=[A-Z]{0,5}\d)(?=\d{0,5}[A-Z])[A-Z0-9]{5,6})\)?(?: -)? (.+)/;
const NO_ADDRESS = /^(Country ?Code|Tel|Telephone|Phone|Fax|E-?mail)\b ?[.:]/i;
const ADDRESS_CAPTION =
  /^(\d{1,2}[a-z]?\. ?)?(Ship To|Deliver To|Mark For|Administered By|Issued By|Contractor|Payment Will Be Made By|Pay(ing|ment)? Office|Address)\b:? ?/i;

const linesIn = (text: string): string[] => text.split('\n').map(plainLine).filter(Boolean);

/** The text to type into a field: on one line unless the field takes several, and without its caption. */
export function textFor(selected: string, field: Field): string {
  const lines = linesIn(selected);
  if (isMultiline(field)) return lines.join('\n');
  const text = lines.join(' ');
  return field.kind === 'text'
    ? text.replace(OWN_CAPTION, '')
    : text.replace(CAPTION, '').replace(/[,;.]$/, '');
}

/** `12 Each` is a quantity and its unit, whichever of the two fields it is put in. */
export function readSelected(text: string, field: Field, today: string): Reading {
  const [, count = '', words = ''] = /^([\d,.]+) ?([A-Za-z][A-Za-z .]*)$/.exec(text) ?? [];
  const quantity = readNumber(count)?.toFixed();
  const unit = readUnit(words)?.value;
  if (quantity && unit && field === LINE_FIELDS.quantity) return { value: quantity, also: { unit } };
  if (quantity && unit && field === LINE_FIELDS.unit) return { value: unit, also: { quantity } };
  // A caption may have no colon, as in "Delivery Date 03 Aug 2026".
  const uncaptioned = text.replace(/^[A-Za-z][A-Za-z .]* (?=[\d$])/, '');
  const [whole, rest] = [text, uncaptioned].map((one) => readValue(one, field, today)) as [Reading, Reading];
  return whole.problem && !rest.problem && field.kind !== 'text' ? rest : whole;
}

/** A whole address, with its code if that was selected too, and the lines that are no part of it. Nothing for one value. */
export function addressFrom(selected: string): { party: Party; leftOut: string[] } | undefined {
  const given = linesIn(selected);
  const [only = '', second] = given;
  const oneLine = /^(.+), ([^,]+,? [A-Z]{2},? \d{5}(?:-\d{4})?)$/.exec(only);
  const printed = second ? given : oneLine && [...(oneLine[1] ?? '').split(', '), oneLine[2] ?? ''];
  if (!printed) return undefined;
  const lines = printed
    .map((line, i) => withoutRemarks(i ? line : line.replace(ADDRESS_CAPTION, '')))
    .map((line) =>
      line.replace(/^(UNITED STATES( OF AMERICA)?)$/i, 'US').replace(/,([A-Z]{2}),(?=\d{5})/, ', $1 '),
    )
    .filter((line) => line && !/^Country ?Code/i.test(line));
  const codeLine = lines.find((line) => CODE_LINE.test(line));
  const rest = lines.filter((line) => line !== codeLine);
  const [, leading, name] = (!codeLine && LEADING_CODE.exec(rest[0] ?? '')) || [];
  const code =
    leading ??
    CODE_LINE.exec(codeLine ?? '')
      ?.slice(1)
      .find(Boolean) ??
    '';
  const address = (name ? rest.with(0, name) : rest).filter((line) => !NO_ADDRESS.test(line));
  const city = address.findIndex((line, i) => i > 0 && endsAnAddress(line));
  if (city < 0 && !code) return undefined;
  const end = city < 0 ? address.length : city + 1 + Number(/^[A-Z]{2,3}$/.test(address[city + 1] ?? ''));
  return {
    party: splitAddress([code.toUpperCase(), ...address.slice(0, end)].join('\n')),
    leftOut: [...address.slice(end), ...rest.filter((line) => NO_ADDRESS.test(line))],
  };
}
