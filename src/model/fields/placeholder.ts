import { choicesOf } from './packaging-tables';
import { counted, listed, quoted, squashed } from '../values/text';
import type { Field } from './field';

const PLACEHOLDER =
  /^[(<[]?(NULL|NIL|NAN|UNDEFINED|BLANK|FALSE|N[/.]?A\.?|NOT APPLICABLE|NONE|T\.?B\.?[DA]\.?|\\N|[-\u2010-\u2015\u2212]+)[)>\]]?$/i;

/** What a program or a person writes where there is no value. */
export const isPlaceholder = (text: string): boolean => text.length < 20 && PLACEHOLDER.test(text.trim());

function isRealCode(value: string, field: Partial<Field>): boolean {
  const key = squashed(value);
  const codes = Object.keys({ ...choicesOf(field), ...field.aliases });
  const names = field.kind === 'choice' ? Object.values(field.choices ?? {}) : [];
  return (
    (!!key && [...codes, ...names].map(squashed).includes(key)) ||
    (field.kind === 'flag' && key === 'FALSE') ||
    (field.kind === 'nsn' && /^(NONE|N\/?A)$/i.test(value)) ||
    // NA is Namibia's country code.
    (!!field.caption?.endsWith('Country') && value.toUpperCase() === 'NA')
  );
}

/** A placeholder means blank unless it is a real code of the field. NA is a cushioning code, but N/A is not. */
export const meansBlank = (value: string, field: Partial<Field>): boolean =>
  isPlaceholder(value) && !(isRealCode(value, field) && !(field.table && /\W/.test(value)));

/** One sentence for all of a file's placeholders. */
export function blanksText(blanks: { value: string; keyword: string }[]): string {
  const some = (texts: string[]): string => listed([...new Set(texts)].slice(0, 20));
  const where = `${counted(blanks.length, 'place')}, under ${some(blanks.map(({ keyword }) => keyword))}`;
  const values = new Set(blanks.map(({ value }) => quoted(value)));
  return `${some([...values])} ${values.size > 1 ? 'were' : 'was'} read as blank in ${where}.`;
}
