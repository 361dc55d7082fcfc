import * as v from 'valibot';

const LAYOUT_FIELD = v.object({
  /** A value's name, such as `line.acrn.code`; `=` and fixed text; or blank for a position that stays empty. */
  value: v.pipe(v.string(), v.maxLength(100)),
  isConfirmed: v.boolean(),
});

const LAYOUT_LINE = v.object({
  label: v.pipe(v.string(), v.maxLength(10)),
  isConfirmed: v.boolean(),
  fields: v.pipe(v.array(LAYOUT_FIELD), v.maxLength(40)),
});

/** The lines of one document in a WAWF flat file. A line repeats with the list that its values come from. */
export const LAYOUT = v.object({
  /** The user has held it against WAWF's own guide. */
  isChecked: v.boolean(),
  lines: v.pipe(v.array(LAYOUT_LINE), v.maxLength(200)),
});

export type Layout = v.InferOutput<typeof LAYOUT>;
export type LayoutLine = Layout['lines'][number];

/** A document as a layout sees it: values, and lists of further records. */
export interface UdfRecord {
  [name: string]: string | UdfRecord[];
}

/** Lines written as the guides print them, `1*contract^order`, with `?` after whatever is unconfirmed. */
export function layoutLines(...texts: string[]): LayoutLine[] {
  const marked = (text: string): [string, boolean] => [text.replace(/\?$/, ''), !text.endsWith('?')];
  return texts.map((text) => {
    const [head = '', rest = ''] = text.split('*');
    const [label, isConfirmed] = marked(head);
    // No position of an unconfirmed line can be sure.
    const fields = rest
      .split('^')
      .map(marked)
      .map(([value, isSure]) => ({ value, isConfirmed: isConfirmed && isSure }));
    return { label, isConfirmed, fields };
  });
}

export const isNamed = (value: string): boolean => !!value && !value.startsWith('=');

export const namesIn = (lines: LayoutLine[]): string[] => [
  ...new Set(lines.flatMap(({ fields }) => fields.map(({ value }) => value)).filter(isNamed)),
];

/** The lists that a value lies in, from the outside: `line.acrn.code` lies in `line`, then `acrn`. */
export const listsOf = (name: string): string[] => name.split('.').slice(0, -1);

/** The lists that a line repeats with: those of its deepest value. */
export const scopeOf = (line: LayoutLine): string[] =>
  namesIn([line])
    .map(listsOf)
    .reduce((a, b) => (b.length > a.length ? b : a), []);

/** Why a line cannot be written, if it cannot. */
export function lineFault(line: LayoutLine, known: string[]): string | undefined {
  if (!/^[0-9A-Z]{1,4}$/.test(line.label)) return 'A label is 1 to 4 capital letters and digits.';
  const names = namesIn([line]);
  const stranger = names.find((name) => !known.includes(name));
  if (stranger) return `Dockmark has no value named "${stranger}".`;
  if (line.fields.some(({ value }) => /[^ -~]|[*^]/.test(value)))
    return 'Fixed text must be plain ASCII, without * or ^.';
  const scope = scopeOf(line);
  const isOneChain = names.every((name) => listsOf(name).every((list, i) => list === scope[i]));
  return isOneChain ? undefined : 'Its values come from different lists, so they cannot share a line.';
}
