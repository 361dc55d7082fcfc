import { Refusal } from '../../../model/finding';
import { LIMITS } from '../../../model/limits';
import { decimal, formatMoney, readNumber, sum } from '../../../model/values/decimal';
import { quoted } from '../../../model/values/text';
import type { SourceLine } from '../award';
import type { AwardDraft } from '../draft';

export function checkTotal(draft: AwardDraft, amounts: (string | undefined)[]): void {
  if (draft.kind === 'rfq' || draft.kind === 'basic') return;
  const total = decimal(draft.total);
  const added = sum(amounts.map((amount) => readNumber(amount ?? '')));
  if (!total)
    draft.warn(
      '',
      `The award's total could not be read, so nothing shows that every line was found. Those found add up to ${formatMoney(added)}.`,
    );
  else if (!total.eq(added))
    draft.warn(
      '',
      `The lines add up to ${formatMoney(added)}, but the award's total is ${formatMoney(total)}. A line may be missing: compare them with Section B.`,
    );
}

export function refuseTooManyLines(count: number): void {
  if (count > LIMITS.awardLines)
    throw new Refusal(
      `This award has more than ${LIMITS.awardLines} lines, which is more than Dockmark reads.`,
    );
}

export const warnOfRepeat = (draft: AwardDraft, clin: string, { page }: SourceLine): void =>
  draft.warn('lines', `Line ${clin} comes again on page ${page}. Both are kept: check them.`);

export function warnOfUnread(draft: AwardDraft, rows: SourceLine[]): void {
  for (const { page, text } of rows.slice(0, 20))
    draft.warn('lines', `The row ${quoted(text)} on page ${page} could not be read. Add its line by hand.`);
}
