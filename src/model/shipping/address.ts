import { newParty, type Party } from '../document/record';

/** CITY, ST ZIP; also APO AE 09012 and a Canadian province with its postal code. */
const LOCALITY = /^(.{1,60}?)[, ]+([A-Z]{2})[, ]+(\d{3,5}(?:-\d{4})?|\d{9}|[A-Z]\d[A-Z] ?\d[A-Z]\d)$/i;
const STREET = /^(\d|P\.? ?O\.? ?BOX\b|BOX\b|BLDG\b|BUILDING\b|UNIT\b|PSC\b|SUITE\b|ONE\b)/i;

export const endsAnAddress = (text: string): boolean =>
  LOCALITY.test(text.slice(text.lastIndexOf('\\') + 1).trim());

/**
 * Splits `CODE\NAME\STREET\CITY, ST ZIP`. Lines keep their order whichever part they land in,
 * so an address with no city line that can be told still prints as it was typed.
 */
export function splitAddress(text: string): Party {
  const lines = text.split(/[\\\n]/).map((line) => line.trim());
  // A first line with a space in it is a name whose code was left out.
  const code = /\s/.test(lines[0] ?? '') ? '' : (lines.shift() ?? '');
  while (lines.at(-1) === '') lines.pop();

  const hasCountry = /^[A-Z]{2,3}$/i.test(lines.at(-1) ?? '') && LOCALITY.test(lines.at(-2) ?? '');
  const country = hasCountry ? (lines.pop() ?? '') : '';
  const locality = LOCALITY.exec(lines.at(-1) ?? '');
  const isPostal = locality && (lines.length > 1 || /,|^[ADF]PO /i.test(locality[0]));
  const [, city = '', state = '', postal = ''] = isPostal ? locality : [];
  if (isPostal) lines.pop();

  const found = lines.findIndex((line, i) => i > 0 && STREET.test(line));
  let split = found > 0 ? found : isPostal && lines.length > 1 ? lines.length - 1 : lines.length;
  // A field trims blank lines from its ends, so splitting after a blank line would lose it.
  if (lines[split - 1] === '') split = lines.length;
  return newParty({
    code,
    name: lines.slice(0, split).join('\n'),
    street: lines.slice(split).join('\n'),
    city,
    state,
    postal,
    country,
  });
}
