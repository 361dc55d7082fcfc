import type { DocumentDigest } from '../model/document/digest';
import type { ContractDocument } from '../model/document/record';
import { contractKey } from '../model/library/contracts';
import { digestOf } from '../model/library/digest-of';
import { asNext, numberPath } from '../model/library/numbering';
import type { Settings } from '../model/settings';
import { digestsOn } from '../store/documents/on-contract';
import type { Candidate } from './candidate';
import { replacementFor } from './same-reference';

/** By contract and order: the documents that hold its numbers. */
export type NumbersInUse = ReadonlyMap<string, DocumentDigest[]>;

const lacksNumber = ({ document, offer }: Candidate): boolean =>
  (offer ?? 'replace') === 'replace' && !document[numberPath(document)] && !!contractKey(document);

/** Has only the contracts on which a document needs a number. */
export async function loadTaken(candidates: Candidate[]): Promise<NumbersInUse> {
  const keys = new Set(candidates.filter(lacksNumber).map(({ document }) => contractKey(document)));
  return new Map(await Promise.all([...keys].map(async (key) => [key, await digestsOn(key)] as const)));
}

export const withNumber = (document: ContractDocument, number = ''): ContractDocument =>
  number ? { ...document, [numberPath(document)]: number } : document;

/** Gives each document without a number the next, after those that are stored and those that the file gives. */
export function withNumbers(candidates: Candidate[], taken: NumbersInUse, settings: Settings): Candidate[] {
  const given = new Map([...taken].map(([key, otherDocuments]) => [key, [...otherDocuments]]));
  for (const candidate of candidates)
    if (!lacksNumber(candidate))
      given.get(contractKey(candidate.document))?.push(digestOf(candidate.document));
  // Once a number is taken it is the highest of its series, so a long file need not look at the others again.
  const latest = new Map<string, DocumentDigest[]>();
  const replaced = new Set<string>();

  return candidates.map((candidate) => {
    if (!lacksNumber(candidate)) return candidate;
    const { document, action, stored } = candidate;
    const key = contractKey(document);
    const path = numberPath(document);
    const old = stored && action !== 'add' && !replaced.has(stored.summary.id) ? stored : undefined;
    if (old && action === 'replace') replaced.add(old.summary.id);
    const kept = old && replacementFor(old.document, candidate)[path];
    if (kept || action === 'skip') return { ...candidate, number: kept, isNumberKept: true };

    const series = `${key}\n${document.form}`;
    const number = asNext(document, latest.get(series) ?? given.get(key) ?? [], settings)[path];
    if (number) latest.set(series, [digestOf(withNumber(document, number))]);
    return { ...candidate, number, isNumberKept: false };
  });
}
