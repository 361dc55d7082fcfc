import type { Line, ContractDocument } from './record';
import { memoized } from '../values/memo';

/** A document as JSON without its blanks. The browser stores or sends text far faster than objects. */
export type StoredText = string;

const withoutBlanks = (_: string, value: unknown): unknown =>
  value === '' || (Array.isArray(value) && !value.length) ? undefined : value;

export const plainText = (part: object): string => JSON.stringify(part, withoutBlanks) ?? '[]';

/** A row's JSON, with one of its lists already written. */
function withList(row: object, name: string, list: string): string {
  const own = plainText({ ...row, [name]: undefined }).slice(1, -1);
  return `{${own && `${own},`}"${name}":${list}}`;
}

// After an edit, only the parts on its path are written again.
const itemsText = memoized(plainText);
export const lineText = memoized((line: Line) => withList(line, 'items', itemsText(line.items)));

export const storedText = memoized((document: ContractDocument): StoredText =>
  withList(document, 'lines', `[${document.lines.map(lineText).join()}]`),
);
