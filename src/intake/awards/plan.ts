import { answeredTerms, type Award } from '../../interchange/award/award';
import { lineKey } from '../../model/document/paths';
import { restoreDocument, type ContractDocument } from '../../model/document/record';
import { storedText } from '../../model/document/stored-text';
import { bareNumber } from '../../model/identifiers/contract';
import { rereadTerms } from '../../model/library/award-changes';
import { withFiles, type ContractFile } from '../../model/library/award-record';
import { contractKey, type Contract } from '../../model/library/contracts';
import { questionKey } from '../../model/library/questions';
import { isGoods } from '../../model/shipping/shipment';

/** An award, with what the clerk has said in its review. */
export interface Reviewed {
  award: Award;
  file: ContractFile;
  /** By the place of the question: the option that was clicked in this review. */
  picks: Record<number, number>;
  /** Typed, for a document that has none. */
  contractNumber: string;
  /** It is added from the table, so a suggested answer was never seen, and its question waits. */
  isUnseen?: boolean;
}

const identityOf = ({ award, file }: Reviewed): string => contractKey(award.terms) || award.number || file.id;

/** The contract that this document is, or was read into before. */
export function storedContractOf(reviewed: Reviewed, contracts: Contract[]): Contract | undefined {
  const { terms, kind } = reviewed.award;
  const key = contractKey({ ...terms, contract: terms.contract || reviewed.contractNumber });
  // A modification may name the order alone.
  const order = kind === 'modification' && !terms.contract && bareNumber(terms.order);
  return (
    contracts.find((contract) => key && contractKey(contract.terms) === key) ??
    contracts.find(({ lastRead }) => lastRead?.identity === identityOf(reviewed)) ??
    contracts.find((contract) => order && bareNumber(contract.terms.order) === order)
  );
}

/** What was clicked, or else answered the last time, or else suggested. */
export const answersOf = ({ award, picks }: Reviewed, stored?: Contract): (number | undefined)[] =>
  award.questions.map(
    (question, i) => picks[i] ?? stored?.lastRead?.answers[questionKey(question)] ?? question.suggested,
  );

export function termsAsRead(reviewed: Reviewed, stored?: Contract): ContractDocument {
  const terms = answeredTerms(reviewed.award, answersOf(reviewed, stored));
  return { ...terms, contract: terms.contract || reviewed.contractNumber };
}

/** The contract as accepting the review leaves it. `id` is for a new one. */
export function contractAfter(reviewed: Reviewed, stored: Contract | undefined, id = ''): Contract {
  const { award, file, picks } = reviewed;
  const read = termsAsRead(reviewed, stored);
  const identity = identityOf(reviewed);
  const given = answersOf(reviewed, stored).flatMap((answer, i) => {
    const question = award.questions[i];
    return question && answer !== undefined && !reviewed.isUnseen
      ? [[questionKey(question), answer] as const]
      : [];
  });
  const answers = { ...stored?.lastRead?.answers, ...Object.fromEntries(given) };
  const questions = award.questions.filter((question) => !Object.hasOwn(answers, questionKey(question)));
  const waiting = questions.length ? { questions, clins: read.lines.map(lineKey) } : undefined;
  if (!stored) {
    const lastRead = { identity, terms: storedText(read), answers };
    return { id, terms: read, shippedBefore: {}, files: [file], lastRead, waiting };
  }

  const settled = new Set(
    award.questions.flatMap(({ options }, i) => Object.keys(options[picks[i] ?? -1]?.values ?? {})),
  );
  const base = stored.lastRead && restoreDocument(stored.lastRead.terms);
  // A request for quotation never overrules the award that followed it.
  if (base && award.kind === 'rfq' && stored.lastRead?.identity !== identity)
    return withFiles({ ...stored, terms: rereadTerms(stored.terms, read, withoutValues(base), settled) }, [
      file,
    ]);
  return {
    ...withFiles(stored, [file]),
    waiting,
    terms: rereadTerms(stored.terms, read, base, settled),
    lastRead: { identity, terms: storedText(base ? rereadTerms(base, read, base, settled) : read), answers },
  };
}

/** The lines' keys alone. As the base of a merge, it lets a reading fill blanks but not bring back removed lines. */
const withoutValues = ({ lines }: ContractDocument): ContractDocument =>
  restoreDocument({ lines: lines.map(({ clin, delivery }) => ({ clin, delivery })) });

/** It orders goods, and has the number that a shipment needs. */
export const canShip = ({ kind }: Award, { terms }: Contract): boolean =>
  kind !== 'rfq' && kind !== 'basic' && !!terms.contract && terms.lines.some(isGoods);

export const unreviewed = (read: Pick<Reviewed, 'award' | 'file'>): Reviewed => ({
  ...read,
  picks: {},
  contractNumber: '',
  isUnseen: true,
});
