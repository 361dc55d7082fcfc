import { withValue } from '../../model/document/paths';
import type { ContractDocument } from '../../model/document/record';
import type { Finding } from '../../model/finding';
import type { Question } from '../../model/library/award-record';

/** One line of an award's text. */
export interface SourceLine {
  page: number;
  text: string;
  /** Where it stands: in points from the top left of its page, or for a text, `y` is the number of its line. */
  x?: number;
  y?: number;
}

/** `order` is a delivery order, `basic` the contract that such orders are placed under, and `rfq` any solicitation. */
export type AwardKind = 'award' | 'order' | 'basic' | 'rfq' | 'modification' | 'other';

export interface Award {
  kind: AwardKind;
  /** The document's number as printed. For a solicitation it is the solicitation's, and `terms` has no contract. */
  number: string;
  /** The terms in the shape of an order: a line's quantity is the quantity ordered. */
  terms: ContractDocument;
  total: string;
  /** Where each value stood, by its path in the terms, and `total`. An address stands under its party's `name`. */
  sources: Record<string, SourceLine>;
  /** Each finding's `field` is a path in `terms`. */
  findings: Finding[];
  questions: Question[];
  /** It has no form and no schedule that Dockmark knows, and may be no contract at all. */
  isUnknown?: boolean;
  /** How many pages of the file come before this award, when several awards were joined. */
  pagesBefore?: number;
  /** Where its schedule seems to start. */
  schedule?: SourceLine;
  /** Its own PDF, when it came inside a portfolio. */
  inner?: Uint8Array;
  /** For an SF 30: blocks 2 and 3, each blank when unsure, and block 14 with its continuation pages, line by line. */
  modification?: { number: string; date: string; text: string };
}

/** The terms with the clerk's answers, given as the place of the chosen option under each question. */
export const answeredTerms = (
  { terms, questions }: Award,
  answers: (number | undefined)[],
): ContractDocument =>
  questions
    .flatMap(({ options }, i) => Object.entries(options[answers[i] ?? -1]?.values ?? {}))
    .reduce((result, [path, value]) => withValue(result, path, value), terms);
