import { compare } from '../../model/document/paths';
import { newDocument, type ContractDocument, type Line } from '../../model/document/record';
import { isRefusal, lastOf, reasonOf } from '../../model/history/state';
import { isEstimated, usDate } from '../../model/values/dates';
import { memoizedWhile } from '../../model/values/memo';
import { joined } from '../../model/values/text';
import { readsSent } from '../../outputs/wawf/wawf-terms';
import { dayOf, dayOfEvent } from '../../store/ledger';
import type { OutboxEntry } from '../../store/outbox/entry';
import type { Editor } from '../editor/editor.svelte';

export interface WawfStatus {
  isDone: boolean;
  /** WAWF has it, as a draft at least. */
  isSent: boolean;
  isTrouble?: boolean;
  message: string;
}

const OPEN = { isDone: false, isSent: false };
const SENT = { isDone: true, isSent: true };

/** Comparing a large document would hold up typing, so each line is compared once. */
const lineDiffers = memoizedWhile((line: Line, sent: Line | undefined): boolean => {
  const blank = newDocument();
  return compare({ ...blank, lines: sent ? [sent] : [] }, { ...blank, lines: [line] }).some(({ path }) =>
    readsSent(path, blank),
  );
});

const differsInWawf = (sent: ContractDocument, now: ContractDocument): boolean =>
  sent.lines.length !== now.lines.length ||
  now.lines.some((line, i) => lineDiffers(line, sent.lines[i])) ||
  compare({ ...sent, lines: [] }, { ...now, lines: [] }).some(
    // An estimate was meant to give way to the real date.
    ({ path }) => readsSent(path, now) && !(path === 'shipped' && isEstimated(sent.shipped)),
  );

/** `entry` is the last export, of a document that WAWF does not have in full. */
function ofTrial(entry: OutboxEntry | undefined, isVoided: boolean): WawfStatus | undefined {
  if (!entry) return isVoided ? { ...OPEN, message: 'It was voided in WAWF.' } : undefined;
  const when = usDate(dayOf(entry.at));
  if (entry.outcome === 'failed' || entry.outcome === 'rejected')
    return {
      ...OPEN,
      isTrouble: true,
      message: `The last file ${entry.outcome === 'failed' ? 'failed to import' : 'was rejected'}. Correct it, and send it again.`,
    };
  if (entry.purpose === 'void') return { ...OPEN, message: `A void was exported on ${when}.` };
  if (entry.isTest)
    return { ...OPEN, message: `Only a test was exported, on ${when}. Send it as production.` };
  if (entry.purpose !== 'draft') return ofTrial(undefined, isVoided);
  return { ...SENT, isDone: false, message: `A draft was exported on ${when}. Finish it in WAWF.` };
}

/** What a document's history means for its WAWF step. `exports` has the newest first. */
export function wawfStatus(
  { state, entered: sent, document: now }: Editor,
  exports: OutboxEntry[],
): WawfStatus | undefined {
  const { entered, answer, paid, reopened } = state;
  if (!entered)
    return ofTrial(
      exports.find(({ outcome }) => outcome !== 'withdrawn'),
      !!lastOf(state, 'voided'),
    );
  const when = usDate(dayOf(entered.at));
  if (isRefusal(answer)) {
    const what = answer?.kind === 'failed' ? 'The file failed to import' : 'It was rejected';
    const why = reasonOf(state).replace(/\.$/, '');
    return {
      ...OPEN,
      isTrouble: true,
      message: `${joined([what, why], ': ')}. Correct it, and send it again.`,
    };
  }
  if (sent && differsInWawf(sent, now))
    return {
      ...SENT,
      isDone: false,
      message: `It has changed since it went on ${when}. Correct it in WAWF too.`,
    };
  if (reopened)
    return {
      ...SENT,
      isDone: false,
      message: `It went on ${when}, and nothing that WAWF takes has changed.`,
    };
  if (paid)
    return {
      ...SENT,
      message: `${paid.kind === 'writtenOff' ? 'What was owed was written off' : 'It was paid'} on ${usDate(dayOfEvent(paid))}.`,
    };
  if (state.money.length) return { ...SENT, message: `It went on ${when}, and is not paid in full.` };
  if (answer) return { ...SENT, message: `It went on ${when}, and was accepted.` };
  return entered.sent?.outputId === 'copy-sheet'
    ? { ...SENT, message: `It was entered on ${when}.` }
    : { ...SENT, message: `It was exported on ${when}. Watch for WAWF's e-mail.` };
}
