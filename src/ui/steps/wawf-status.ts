import type { OutboxEntry } from '../../store/outbox/entry';
import { outcomeFor } from '../../store/outbox/payments';
import { clockTime } from '../parts/clock-time';

/** A test changes nothing about a real export before it. `exports` has the newest first. */
export const decidingExport = (exports: OutboxEntry[]): OutboxEntry | undefined =>
  exports.find(({ isTest }) => !isTest) ?? exports[0];

/** What that export means for a document's WAWF step. */
export function wawfStatus(
  entry: OutboxEntry | undefined,
  documentId: string,
  isChanged: boolean,
): { isDone: boolean; isSent: boolean; isTrouble?: boolean; message: string } | undefined {
  if (!entry) return undefined;
  const [{ purpose, isTest, outputId, note }, outcome] = [entry, outcomeFor(entry, documentId)];
  const [when, why] = [clockTime(entry.at), note ? `: ${note.replace(/\.$/, '')}` : ''];
  const open = { isDone: false, isSent: false };
  if (outcome === 'rejected' || outcome === 'failed') {
    const what = outcome === 'failed' ? 'The file failed to import' : 'It was rejected';
    return { ...open, isTrouble: true, message: `${what}${why}. Correct it, and send it again.` };
  }
  if (purpose === 'void') return { ...open, message: `A void was exported on ${when}.` };
  if (isTest) return { ...open, message: `Only a test was exported, on ${when}. Send it as production.` };
  const sent = { isDone: true, isSent: true };
  if (isChanged && outcome !== 'paid' && purpose !== 'draft')
    return {
      ...sent,
      isDone: false,
      message: `It has changed since it went on ${when}. Correct it in WAWF too.`,
    };
  if (outcome !== 'exported') return { ...sent, message: `You marked it as ${outcome}.` };
  if (purpose === 'draft')
    return { ...sent, isDone: false, message: `A draft was exported on ${when}. Finish it in WAWF.` };
  return outputId === 'copy-sheet'
    ? { ...sent, message: `It was entered on ${when}.` }
    : { ...sent, message: `It was exported on ${when}. Watch for WAWF's e-mail.` };
}
