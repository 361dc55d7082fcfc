import { endsAnAddress } from '../../../model/shipping/address';
import type { SourceLine } from '../award';
import { withoutRemarks } from '../layouts/address';
import { tidied } from '../pages';
import { isCaption, isSentence, withoutStrayCommas } from '../prose';
import { rowsOf, textOf, type Run } from '../runs';

export const OFFICES = ['issuedBy', 'admin', 'prime', 'payOffice'] as const;
export const PARTIES = [...OFFICES, 'shipTo'] as const;
type Party = (typeof PARTIES)[number];
type Value = 'contract' | 'order' | 'date' | 'terms' | 'total' | 'solicitation' | 'issued' | 'due';

/** What stands in the blocks of page 1, however that was found. */
export type Blocks = Partial<Record<Value | Party | `${Party}Address`, SourceLine[]>>;

export const onFirstPage = (texts: string[]): SourceLine[] =>
  texts.filter(Boolean).map((text) => ({ page: 1, text }));

const FORM_WORDS = /^(NAME|AND|ADDRESS|CODE|FACILITY|X|OTHER|DESTINATION)$/;
const COUNTRY = /^(USA?|[A-Z]{2,3})$/;

/** The lines up to the city, and its country. Nothing without a name and a city. */
export function addressIn(block: SourceLine[]): SourceLine[] {
  const lines = block
    .map((line) => ({
      ...line,
      text: withoutStrayCommas(withoutRemarks(line.text)).replace(/^UNITED STATES$/, 'US'),
    }))
    .filter(({ text }) => text && !FORM_WORDS.test(text) && !isCaption(text) && !isSentence(text));
  const city = lines.findIndex(({ text }, i) => i > 0 && i < 7 && endsAnAddress(text));
  // An address abroad has no ZIP code, but a postal code before its country.
  const end =
    city > 0
      ? city + (COUNTRY.test(lines[city + 1]?.text ?? '') ? 1 : 0)
      : lines.findIndex(
          ({ text }, i) => i > 1 && i < 7 && COUNTRY.test(text) && /\d/.test(lines[i - 1]?.text ?? ''),
        );
  return lines.slice(0, end + 1);
}

/** Some of page 1's runs, row by row. */
export const linesOnFirstPage = (runs: Run[]): SourceLine[] =>
  rowsOf(runs)
    .map((row) => ({ page: 1, text: tidied(textOf(row)), x: row[0]?.x, y: row[0]?.y }))
    .filter(({ text }) => text);
