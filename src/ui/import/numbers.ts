import type { ContractDocument } from '../../model/document/record';
import { contractKey } from '../../model/library/contracts';
import { digestOf } from '../../model/library/digest-of';
import type { DocumentDigest } from '../../model/document/digest';
import { digestsOn } from '../../store/documents/on-contract';
import { asNext, numberPath } from '../editor/numbering';
import type { Candidate } from './candidate';
import { replacementFor } from './same-reference';

/** By contract and order: the documents that hold its numbers. */
export type Taken = ReadonlyMap<string, DocumentDigest[]>;

const lacksNumber = ({ shipment, offer }: Candidate): boolean =>
  (offer ?? 'replace') === 'replace' && !shipment[numberPath(shipment)] && !!contractKey(shipment);

/** Has only the contracts on which a document needs a number. */
export async function loadTaken(candidates: Candidate[]): Promise<Taken> {
  const keys = new Set(candidates.filter(lacksNumber).map(({ shipment }) => contractKey(shipment)));
  return new Map(await Promise.all([...keys].map(async (key) => [key, await digestsOn(key)] as const)));
}

export const withNumber = (shipment: ContractDocument, number = ''): ContractDocument =>
  number ? { ...shipment, [numberPath(shipment)]: number } : shipment;

/** Gives each document without a number the next, after those that are stored and those that the file gives. */
export function withNumbers(candidates: Candidate[], taken: Taken): Candidate[] {
  const given = new Map([...taken].map(([key, otherDocuments]) => [key, [...otherDocuments]]));
  for (const candidate of candidates)
    if (!lacksNumber(candidate))
      given.get(contractKey(candidate.shipment))?.push(digestOf(candidate.shipment));
  // Once a number is taken it is the highest of its series, so a long file need not look at the others again.
  const latest = new Map<string, DocumentDigest[]>();
  const replaced = new Set<string>();

  return candidates.map((candidate) => {
    if (!lacksNumber(candidate)) return candidate;
    const { shipment, action, stored } = candidate;
    const [key, path] = [contractKey(shipment), numberPath(shipment)];
    const old = stored && action !== 'add' && !replaced.has(stored.summary.id) ? stored : undefined;
    if (old && action === 'replace') replaced.add(old.summary.id);
    const kept = old && replacementFor(old.shipment, candidate)[path];
    if (kept || action === 'skip') return { ...candidate, number: kept, isNumberKept: true };

    const series = `${key}\n${shipment.form}`;
    const number = asNext(shipment, latest.get(series) ?? given.get(key) ?? [])[path];
    if (number) latest.set(series, [digestOf(withNumber(shipment, number))]);
    return { ...candidate, number, isNumberKept: false };
  });
}
