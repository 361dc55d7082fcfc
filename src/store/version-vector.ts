import { fingerprintOfText } from '../model/values/fingerprint';

/** A version vector: for each run of edits that went into a record, how many of them it has. */
export type Edits = Record<string, number>;

/** What every kind of record has, so that a merge can tell a later version from a conflict. */
export interface Filed {
  edits?: Edits;
  updatedAt: number;
  trashedAt?: number;
}

/**
 * A record's first edit is named after its contents, so the same award or address starts with the same version
 * vector on two computers.
 */
export const firstEdit = (text: string): Edits => ({ [`=${fingerprintOfText(text)}`]: 1 });

/** `randomUUID` needs a secure origin, which a dock's plain web server is not. */
export const newId = (): string =>
  [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('');

/**
 * A row's version vector. A format 1 row has none, so it gets one named after its save time. Only versions made
 * from that exact row then descend from it.
 */
export const editsOf = ({ edits, updatedAt }: Filed): Edits =>
  edits && Object.keys(edits).length ? edits : { [`@${updatedAt}`]: 1 };

const includes = (all: Edits, some: Edits): boolean =>
  Object.entries(some).every(([run, count]) => (all[run] ?? 0) >= count);

/** Whether one version was made by editing the other. */
export const descendsFrom = (later: Filed, earlier: Filed): boolean =>
  includes(editsOf(later), editsOf(earlier)) && !includes(editsOf(earlier), editsOf(later));

export function editsOfBoth(one: Filed, other: Filed): Edits {
  const edits = { ...editsOf(one) };
  for (const [run, count] of Object.entries(editsOf(other))) edits[run] = Math.max(count, edits[run] ?? 0);
  return edits;
}

/** By record, this tab's run of edits. */
const runs = new Map<string, [name: string, count: number]>();

/** A record's edits plus one. A new run starts if a restore has rolled the record back, so no count is used twice. */
export function withEdit(id: string, earlier: Filed | undefined): Edits {
  const edits = earlier ? editsOf(earlier) : {};
  const last = runs.get(id);
  const [name, count] = last && edits[last[0]] === last[1] ? last : [newId(), 0];
  runs.set(id, [name, count + 1]);
  return { ...edits, [name]: count + 1 };
}

export const hasSameEdits = (one: Filed, other: Filed): boolean =>
  includes(editsOf(one), editsOf(other)) && includes(editsOf(other), editsOf(one));

export const sharesEdits = (one: Filed, other: Filed): boolean =>
  Object.keys(editsOf(one)).some((run) => Object.hasOwn(editsOf(other), run));

/**
 * Whether a record is unedited since it was first stored, so that none of its blanks is deliberate. False for a
 * record upgraded from format 1 or 2 (`updatedAt` is 0), whose edits are unknown.
 */
export const isAsLearned = (row: Filed): boolean =>
  row.updatedAt > 0 && Object.keys(editsOf(row)).every((run) => run.startsWith('='));
