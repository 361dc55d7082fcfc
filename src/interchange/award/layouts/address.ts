import { endsAnAddress } from '../../../model/shipping/address';
import type { SourceLine } from '../award';
import type { Found } from '../search';
import { foundIn } from './schedule';

/** The Air Force's address file starts a street with remarks on its account, and a telephone number. */
const ACCOUNT_REMARKS = /^(?:AF|ADMIN ONLY|NO)\b[^,]{0,50}?\bCP\b[\d ()-]*(?:,|$) ?|,? CP\b[\d ()-]*$/;

export const withoutRemarks = (text: string): string => text.replace(ACCOUNT_REMARKS, '');

/** `NAME, STREET, DOOR` on lines of their own. A comma before a state stays. */
export const partedAtCommas = (line: SourceLine): SourceLine[] =>
  endsAnAddress(line.text)
    ? [line]
    : line.text
        .split(/ ?, | ,|,$/)
        .filter(Boolean)
        .map((text) => ({ ...line, text }));

/** As a line's Ship to holds it: the code, and then the address. */
export function addressBlock(code: Found | undefined, lines: SourceLine[]): Found | undefined {
  const address = foundIn(lines, '\n');
  if (!code || !address) return code ?? address;
  return { ...address, value: `${code.value.toUpperCase()}\n${address.value}` };
}
