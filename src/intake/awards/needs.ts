import type { Award } from '../../interchange/award/award';
import { found, warning, worstFirst, type Finding, type Severity } from '../../model/finding';
import { termDifferences } from '../../model/library/award-changes';
import type { Contract } from '../../model/library/contracts';
import { openQuestions } from '../../model/library/questions';
import { counted } from '../../model/values/text';
import type { ReadAward } from './read';
import { contractAfter, storedContractOf, unreviewed } from './plan';

/** How one dropped award stands, for the table of several. */
export interface AwardNeeds {
  /** Whether Add all takes it. The rest need their own review. */
  isAddable: boolean;
  notes: { text: string; tone: Severity }[];
}

const note = (text: string, tone: Severity = 'notice'): AwardNeeds['notes'][number] => ({ text, tone });

/** `arriving` are the orders that come in the same drop. */
export function needsOf(
  read: ReadAward,
  contracts: Contract[],
  arriving: Contract[],
  company: string,
): AwardNeeds {
  const { award } = read;
  const reviewed = unreviewed(read);
  if (award.kind === 'modification')
    return storedContractOf(reviewed, [...contracts, ...arriving])
      ? { isAddable: true, notes: [note('Its changes wait on the order, for you to make.', 'warning')] }
      : { isAddable: false, notes: [note('Its order is not here. Review it to choose one.', 'error')] };

  const stored = storedContractOf(reviewed, contracts);
  const contract = contractAfter(reviewed, stored);
  const changes = stored ? termDifferences(stored.terms, contract.terms).length : 0;
  const questions = openQuestions(contract).length;
  const findings = worstFirst([...award.findings, ...otherCompany(award, company)]).filter(
    ({ severity }) => severity !== 'notice',
  );
  const lacksNumber = award.kind !== 'rfq' && !contract.terms.contract;
  const notes = [
    lacksNumber && note('No contract number was read.', 'error'),
    ...findings.map(({ message, severity }) => note(message, severity)),
    stored &&
      note(
        changes
          ? `It is here already, and this changes ${counted(changes, 'value')}.`
          : 'It is here already.',
        changes ? 'warning' : 'notice',
      ),
    questions > 0 && note(`${counted(questions, 'question')}, which can wait until it ships.`),
  ].filter((one) => !!one);
  return { isAddable: !notes.some(({ tone }) => tone === 'error'), notes };
}

export function otherCompany({ terms }: Award, companyCode: string): Finding[] {
  const company = companyCode.trim().toUpperCase();
  const { code } = terms.parties.prime;
  return found([
    company &&
      code &&
      code !== company &&
      warning('', `This is awarded to CAGE ${code}, and your company's is ${company}.`),
  ]);
}
