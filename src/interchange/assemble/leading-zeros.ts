import type { Field } from '../../model/fields/field';

/**
 * Undoes what a spreadsheet does to a code that it mistakes for a number: zeros off the front, `.0` on the end.
 * A CLIN and a priority get their zeros wherever they are typed, so they are not here.
 */
export function withZerosRestored(cell: string, field: Field, path: string): string {
  const text = ['postal', 'location', 'clin', 'nsn'].includes(field.kind)
    ? cell.replace(/^(\d+)[.,]0+$/, '$1')
    : cell;
  if (field.kind === 'postal')
    return text
      .replace(/^\d{3,4}(?=$|-\d{4}$)/, (zip) => zip.padStart(5, '0'))
      .replace(/^(\d{4})(\d{4})$/, '0$1-$2');
  if (field.kind === 'location' && /^\d{1,4}$/.test(text)) return text.padStart(5, '0');
  return path === 'order' && /^\d{1,3}$/.test(text) ? text.padStart(4, '0') : text;
}
