import { answeredTerms, type Award, type Question } from '../../interchange/award/award';
import { restoreDocument, type ContractDocument } from '../../model/document/record';
import { bareNumber } from '../../model/identifiers/contract';
import { withFiles, type ContractFile } from '../../model/library/award-record';
import { balancesOf, contractKey, type Contract } from '../../model/library/contracts';
import { deliveriesOf } from '../../model/library/deliveries';
import { rereadTerms } from '../../model/library/award-changes';
import { isGoods } from '../../model/shipping/shipment';
import { storedText } from '../../model/document/stored-text';

/** An award, with what the clerk has said in its review. */
export interface Reviewed {
  award: Award;
  file: ContractFile;
  /** By the place of the question: the option that was clicked in this review. */
  picks: Record<number, number>;
  /** Typed, for a document that has none. */
  contractNumber: string;
}

const identityOf = ({ award, file }: Reviewed): string => contractKey(award.terms) || award.number || file.id;

const questionKey = ({ text, options }: Question): string =>
  [text, ...options.map(({ label }) => label)].join('\n');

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
  const [read, identity] = [termsAsRead(reviewed, stored), identityOf(reviewed)];
  const given = answersOf(reviewed, stored).flatMap((answer, i) => {
    const question = award.questions[i];
    return question && answer !== undefined ? [[questionKey(question), answer] as const] : [];
  });
  const answers = { ...stored?.lastRead?.answers, ...Object.fromEntries(given) };
  if (!stored) {
    const lastRead = { identity, terms: storedText(read), answers };
    return { id, terms: read, shippedBefore: {}, files: [file], lastRead };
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
    terms: rereadTerms(stored.terms, read, base, settled),
    lastRead: { identity, terms: storedText(base ? rereadTerms(base, read, base, settled) : read), answers },
  };
}

/** As a base, it lets blanks be filled and keeps removed lines away. */
const withoutValues = ({ lines }: ContractDocument): ContractDocument =>
  restoreDocument({ lines: lines.map(({ clin }) => ({ clin })) });

/** All of its goods go to one place, on one set of terms. */
export const isOneShipment = ({ kind }: Award, contract: Contract, today: string): boolean =>
  kind !== 'rfq' &&
  kind !== 'basic' &&
  !!contract.terms.contract &&
  deliveriesOf(contract.terms, balancesOf(contract, []), today).filter(({ lines }) => lines.some(isGoods))
    .length === 1;
