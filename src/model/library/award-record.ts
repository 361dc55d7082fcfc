import type { Change } from '../document/changes';
import { asRow } from '../document/record';
import type { StoredText } from '../document/stored-text';

/** An award or a modification that is kept with its contract. Its bytes are among the attachments. */
export interface ContractFile {
  /** Made from the bytes, so that the same file is kept once. */
  id: string;
  name: string;
  /** What it is, in a word or two: `Award`, `Modification`. */
  title: string;
  isPdf: boolean;
}

/** What an award said when it was last read. Where the contract differs from it, the clerk has changed it. */
interface LastRead {
  /** Finds the contract again, even after its number was typed or corrected. */
  identity: string;
  terms: StoredText;
  /** By question: the place of the chosen option. */
  answers: Record<string, number>;
}

/** Something that an award leaves open, for the clerk to settle. */
export interface Question {
  text: string;
  /** Each answer, with the values that it sets, by their paths in the terms as they were read. */
  options: { label: string; values: Record<string, string>; source?: { page: number; text: string } }[];
  /** The answer that the terms hold meanwhile. With none, its values are blank. */
  suggested?: number;
}

/** An SF 30 gives its changes in prose, so the clerk makes them, and the order records them. */
export interface Modification {
  fileId: string;
  number: string;
  date: string;
  text: string;
  /** While its changes are being made: the terms as they were before. */
  before?: StoredText;
  /** Absent until the clerk has finished with it. */
  changes?: Change[];
}

export interface AwardRecord {
  /** The questions that were not answered when the award was added, with the `lineKey` of each line that it had. */
  waiting?: { questions: Question[]; clins: string[] };
  modifications?: Modification[];
  files?: ContractFile[];
  lastRead?: LastRead;
}

const restoreFile = ({ id, name, title, isPdf }: Record<string, unknown>): ContractFile => ({
  id: String(id),
  name: String(name ?? ''),
  title: String(title ?? 'Award'),
  isPdf: !!isPdf,
});

export function restoreAwardRecord(files: unknown, lastRead: unknown): AwardRecord {
  const { identity, terms, answers } = asRow(lastRead);
  const places = Object.entries(asRow(answers)).map(([question, place]) => [question, Number(place)]);
  return {
    ...(Array.isArray(files) && { files: files.map(asRow).map(restoreFile) }),
    ...(typeof terms === 'string' && {
      lastRead: { identity: String(identity ?? ''), terms, answers: Object.fromEntries(places) },
    }),
  };
}

export function withFiles<Owner extends AwardRecord>(owner: Owner, files: ContractFile[] = []): Owner {
  const own = owner.files ?? [];
  const added = files.filter(({ id }) => !own.some((file) => file.id === id));
  return added.length ? { ...owner, files: [...own, ...added] } : owner;
}

/** The file that an order was last read from. */
export const awardFileOf = ({ files }: AwardRecord): ContractFile | undefined =>
  files?.findLast(({ title }) => title === 'Award') ?? files?.[0];
