import type { Field } from '../fields/field';
import { ROLES, ROLE_NAMES, type Role } from '../fields/party';
import { memoized } from '../values/memo';
import { lookUp } from '../values/text';
import {
  HEADER_SHAPE,
  PARTY_SHAPE,
  SHAPES,
  asRow,
  type ContractDocument,
  type Line,
  type ListName,
  type Row,
  type Shape,
} from './record';

/** A path names one value of a document: `contract`, `parties.shipTo.code`, `lines.0.items.2.uii`. */
export const valueAt = (root: object, path: string): unknown =>
  path.split('.').reduce<unknown>((node, key) => lookUp(asRow(node), key), root);

/** A copy with one value or list replaced. What is off the path is shared with the original. */
export function withValue<T>(root: T, path: string, value: unknown): T {
  const [key = '', ...rest] = path.split('.');
  const copy = (Array.isArray(root) ? [...root] : { ...root }) as Row;
  copy[key] = rest.length ? withValue(copy[key], rest.join('.'), value) : value;
  return copy as T;
}

/** The path of another value in the same row. */
export const pathInSameRow = (path: string, key: string): string => path.replace(/[^.]+$/, key);

/** The catalogue's entry for a path. */
export function fieldAt(path: string): Field | undefined {
  const keys = path.split('.');
  const owner =
    keys[0] === 'parties'
      ? PARTY_SHAPE
      : keys.length === 1
        ? HEADER_SHAPE
        : lookUp(SHAPES, keys.at(-3) ?? '');
  return owner && lookUp(owner.fields, keys.at(-1) ?? '');
}

/** What a message calls the value at a path: `Quantity of line 0002`, `Ship to code`. */
export function captionAt(document: ContractDocument, path: string): string {
  const [first, second = ''] = path.split('.');
  const list = lookUp(SHAPES, path.split('.').at(-1) ?? '')?.name;
  const caption = fieldAt(path)?.caption ?? (list ? `The list of ${list}` : path);
  if (first === 'parties')
    return `${lookUp<Role>(ROLES, second)?.caption} ${caption === 'ZIP' ? caption : caption.toLowerCase()}`;
  return first === 'lines' ? `${caption} of ${lineName(document, Number(second))}` : caption;
}

export function lineName({ lines }: ContractDocument, index: number): string {
  const line = lines[index];
  return `line ${line?.clin ? lineKey(line).slice(0, 12) : index + 1}`;
}

type Rewrite = (value: string, path: string, field: Field) => string;

type MapEntry = (row: Row, shape: Shape, prefix: string, rewrite: Rewrite) => Row;

function mapRow(row: Row, shape: Shape, prefix: string, rewrite: Rewrite, mapEntry: MapEntry = mapRow): Row {
  let result = row;
  const set = (key: string, value: unknown): void => {
    if (value !== row[key]) result = { ...result, [key]: value };
  };
  for (const key in shape.fields) {
    if (row[key]) set(key, rewrite(row[key] as string, prefix + key, shape.fields[key] as Field));
  }
  for (const name of shape.lists) {
    const list = row[name] as Row[];
    if (!list.length) continue;
    const mapped = list.map((entry, i) => mapEntry(entry, SHAPES[name], `${prefix}${name}.${i}.`, rewrite));
    if (mapped.some((entry, i) => entry !== list[i])) set(name, mapped);
  }
  return result;
}

function mapDocument(document: ContractDocument, rewrite: Rewrite, mapEntry?: MapEntry): ContractDocument {
  const parties = Object.fromEntries(
    ROLE_NAMES.map((role) => [
      role,
      mapRow(document.parties[role], PARTY_SHAPE, `parties.${role}.`, rewrite),
    ]),
  );
  const mapped = mapRow(asRow(document), HEADER_SHAPE, '', rewrite, mapEntry);
  const hasSameParties = ROLE_NAMES.every((role) => parties[role] === document.parties[role]);
  return (hasSameParties ? mapped : { ...mapped, parties }) as unknown as ContractDocument;
}

/** Passes every value that is not blank through `rewrite`. Parts that do not change are shared. */
const mapValues = (document: ContractDocument, rewrite: Rewrite): ContractDocument =>
  mapDocument(document, rewrite);

/** What to put in a value's place, and what to tell of it. */
interface Review<Note> {
  value: string;
  note?: Note;
}

export type Reviewer<Note> = (document: ContractDocument) => {
  document: ContractDocument;
  notes: [path: string, note: Note][];
};

/**
 * Like `mapValues`, for a review that needs only the value and its field. The result for each line and container is
 * cached, so documents that share one do not review it again.
 */
export function valueReviewer<Note>(
  review: (value: string, field: Field) => Review<Note> | undefined,
): Reviewer<Note> {
  const notingIn =
    (notes: [string, Note][]): Rewrite =>
    (value, path, field) => {
      const reviewed = review(value, field);
      if (reviewed?.note) notes.push([path, reviewed.note]);
      return reviewed?.value ?? value;
    };
  const reviewRow = memoized((shape: Shape) =>
    memoized((row: Row) => {
      const notes: [string, Note][] = [];
      return { row: mapRow(row, shape, '', notingIn(notes)), notes };
    }),
  );
  return (original) => {
    const notes: [string, Note][] = [];
    const document = mapDocument(original, notingIn(notes), (entry, shape, prefix) => {
      const reviewed = reviewRow(shape)(entry);
      for (const [path, note] of reviewed.notes) notes.push([prefix + path, note]);
      return reviewed.row;
    });
    return { document, notes };
  };
}

export function eachValue(document: ContractDocument, visit: (...at: Parameters<Rewrite>) => void): void {
  mapValues(document, (value, path, field) => {
    visit(value, path, field);
    return value;
  });
}

export interface Difference {
  path: string;
  before: string;
  after: string;
}

/** A list that the second document has fewer, or more, rows in. */
export interface Resize {
  path: string;
  list: ListName;
  before: number;
  after: number;
}

/** Everything in which two documents differ, a list's size before its rows. */
export function compare(before: ContractDocument, after: ContractDocument): (Difference | Resize)[] {
  const found: (Difference | Resize)[] = [];
  const compareRows = (old: Row, now: Row, shape: Shape, prefix: string): void => {
    if (old === now) return;
    for (const key in shape.fields) {
      const was = String(old[key] ?? '');
      const is = String(now[key] ?? '');
      if (was !== is) found.push({ path: prefix + key, before: was, after: is });
    }
    for (const list of shape.lists) {
      const were = (old[list] ?? []) as Row[];
      const are = now[list] as Row[];
      if (were.length !== are.length)
        found.push({ path: prefix + list, list, before: were.length, after: are.length });
      are.forEach((row, i) => compareRows(were[i] ?? {}, row, SHAPES[list], `${prefix}${list}.${i}.`));
    }
  };
  compareRows(asRow(before), asRow(after), HEADER_SHAPE, '');
  for (const role of ROLE_NAMES)
    compareRows(before.parties[role], after.parties[role], PARTY_SHAPE, `parties.${role}.`);
  return found;
}

/** `0001`, or `0001 (2)` for the second of a CLIN's deliveries. */
export const lineKey = ({ clin, delivery }: Line): string => (delivery ? `${clin} (${delivery})` : clin);
