import { endsAnAddress } from '../../../model/shipping/address';
import type { SourceLine } from '../award';
import { isCaption, isSentence, withoutStrayCommas } from '../prose';

export const OFFICES = ['issuedBy', 'admin', 'prime', 'payOffice'] as const;
type Office = (typeof OFFICES)[number];

/** What stands in the DD 1155's blocks, however that was found. */
export type Blocks = Partial<
  Record<'contract' | 'order' | 'date' | 'terms' | 'total' | Office | `${Office}Address`, SourceLine[]>
>;

export const onFirstPage = (texts: string[]): SourceLine[] =>
  texts.filter(Boolean).map((text) => ({ page: 1, text }));

const FORM_WORDS = /^(NAME|AND|ADDRESS|CODE|FACILITY|X|OTHER|DESTINATION)$/;
const COUNTRY = /^(USA?|[A-Z]{2,3})$/;

/** The lines up to the city, and its country. Nothing without a name and a city. */
export function addressIn(block: SourceLine[]): SourceLine[] {
  const lines = block
    .map(({ page, text }) => ({ page, text: withoutStrayCommas(text) }))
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
