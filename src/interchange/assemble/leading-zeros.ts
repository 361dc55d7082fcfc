import type { Party } from '../../model/document/record';
import type { Field } from '../../model/fields/field';
import { quoted, squashed } from '../../model/values/text';

/**
 * Undoes what a spreadsheet does to a code that it mistakes for a number: zeros off the front, `.0` on the end.
 * A CLIN and a priority get their zeros wherever they are typed, so they are not here.
 */
export function withZerosRestored(cell: string, field: Field, path: string): string {
  const text = ['postal', 'location', 'clin', 'nsn'].includes(field.kind)
    ? cell.replace(/^(\d+)[.,]0+$/, '$1')
    : cell;
  if (field.kind === 'location' && /^\d{1,4}$/.test(text)) return text.padStart(5, '0');
  return path === 'order' && /^\d{1,3}$/.test(text) ? text.padStart(4, '0') : text;
}

/** The states and territories in which a ZIP code can start with a zero. */
const LOW_ZIP_STATES = ['', 'AE', 'CT', 'MA', 'ME', 'NH', 'NJ', 'NY', 'PR', 'RI', 'VI', 'VT'];

export const paddedZip = (postal: string): string =>
  postal
    .replace(/^\d{3,4}(?=$|-\d{4}$)/, (zip) => zip.padStart(5, '0'))
    .replace(/^(\d{4})(\d{4})$/, '0$1-$2');

/** Other countries have postcodes of four digits, and so does Western Australia, whose WA looks like a state's. */
export const hasLowZip = ({ state, country }: Party): boolean =>
  /^(US|USA|UNITEDSTATES\w*|PRI?|VIR?)?$/.test(squashed(country)) && LOW_ZIP_STATES.includes(state);

export const lostZeros = (text: string, restored: string): string =>
  `${quoted(text)} became ${restored}: a spreadsheet drops a code's leading zeros when it takes it for a number.`;
