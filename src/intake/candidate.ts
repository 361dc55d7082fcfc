import type { ReviewedDocument } from './review';
import type { SameReference } from './same-reference';

export type Action = 'add' | 'skip' | 'replace' | 'join' | 'list';

/** A document that was read, and what is to be done with it. */
export interface Candidate extends ReviewedDocument, Partial<Omit<SameReference, 'action'>> {
  action: Action;
  /** What it could do to a stored document, beside being added or skipped. */
  offer?: 'replace' | 'join' | 'list';
  /** For a UID list: the stored line that each of its lines goes to. */
  lineIndexes?: number[];
  /** The number that it gets, where the file gives none. */
  number?: string;
  /** That number is the stored document's, not the next. */
  isNumberKept?: boolean;
}

export const statusOf = ({ number, unnumbered, status }: Candidate): Candidate['status'] =>
  number && unnumbered ? unnumbered.status : status;
