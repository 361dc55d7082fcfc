import type { Field } from '../../model/fields/field';

/**
 * Puts back the zeros that a spreadsheet takes off a code it mistakes for a number.
 * A CLIN gets its zeros wherever it is typed, so it is not here.
 */
export function withZerosRestored(text: string, field: Field, path: string): string {
  if (field.kind === 'postal')
    return text
      .replace(/^\d{3,4}(?=$|-\d{4}$)/, (zip) => zip.padStart(5, '0'))
      .replace(/^(\d{4})(\d{4})$/, '0$1-$2');
  if (field.kind === 'location' && /^\d{1,4}$/.test(text)) return text.padStart(5, '0');
  if (path === 'order' && /^\d{1,3}$/.test(text)) return text.padStart(4, '0');
  return path.endsWith('.priority') && /^\d$/.test(text) ? `0${text}` : text;
}
