/** A version vector: for each run of edits that went into a document, how many of them it has. */
export type Edits = Record<string, number>;

interface Filed {
  edits?: Edits;
  updatedAt: number;
}

/** A row of format 1 has no record. Its time of saving names it, so only what was made from that very row descends from it. */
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

/** By document, this tab's run of edits. */
const runs = new Map<string, [name: string, count: number]>();

/** A document's edits, and one more. A run ends when a restore takes the document back, so no count is used twice. */
export function withEdit(id: string, earlier: Filed | undefined, newName: () => string): Edits {
  const edits = earlier ? editsOf(earlier) : {};
  const last = runs.get(id);
  const [name, count] = last && edits[last[0]] === last[1] ? last : [newName(), 0];
  runs.set(id, [name, count + 1]);
  return { ...edits, [name]: count + 1 };
}
