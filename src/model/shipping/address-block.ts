import type { Party } from '../document/record';
import { splitAddress } from './address';

/** A CAGE or a DoDAAC, which has a digit in it, with any caption and whatever shares its line. */
const CODE = /^((?:CAGE|DODAAC|CODE)(?: CODE)?[ :#]+)?((?=[A-Z]*\d)[A-Z0-9]{5,6})(?:[ ,:-]+(.*))?$/i;
const STREET_FIRST = /^(\d+ |P\.? ?O\.? ?BOX\b)/i;
const HOME = /[\n, ]+(US|U\.?S\.?A\.?|UNITED STATES(?: OF AMERICA)?)$/i;

/** On one line, commas part the lines, except before a state or a company's suffix. */
const linesIn = (text: string): string[] =>
  text
    .split(
      /[\n\\]/.test(text)
        ? /[\n\\]/
        : /,(?! *(?:[A-Z]{2}[, ]+\d{5}|\d{5}(?:-\d{4})?$|(?:INC|LLC|LTD|CORP|CO)\b))/i,
    )
    .map((line) => line.trim().replace(/\s+/g, ' ').replace(/,$/, ''))
    .filter(Boolean);

/** An address as it is copied from a contract or a letter. What cannot be told apart stays in the name, in order. */
export function readAddressBlock(text: string): Party {
  const lines = linesIn(text.trim().replace(HOME, ''));
  // Five digits before a street's name are its number.
  const at = lines.findIndex((line, i) => {
    const [, caption, code, rest] = CODE.exec(line) ?? [];
    return code && (caption || (!i && (!rest || /\D/.test(code))));
  });
  const [, , code = '', rest] = CODE.exec(lines[at] ?? '') ?? [];
  if (code) lines.splice(at, 1, ...(rest ? [rest] : []));

  const party = { ...splitAddress(['', ...lines].join('\n')), code: code.toUpperCase() };
  const hasNoName = party.city && lines.length === 2 && STREET_FIRST.test(party.name);
  return {
    ...party,
    ...(hasNoName && { name: '', street: party.name }),
    state: party.state.toUpperCase(),
    postal: party.postal.toUpperCase(),
  };
}
