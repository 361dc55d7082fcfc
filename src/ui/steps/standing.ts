import type { OutboxEntry } from '../../store/outbox';
import { clockTime } from '../parts/times';

/** What a document's last export means for its WAWF step. `exports` has the newest first. */
export function wawfStanding(
  exports: OutboxEntry[],
): { isDone: boolean; isSent: boolean; isTrouble?: boolean; message: string } | undefined {
  // A test changes nothing about a real export before it.
  const entry = exports.find(({ isTest }) => !isTest) ?? exports[0];
  if (!entry) return undefined;
  const { outcome, purpose, isTest, outputId, note } = entry;
  const [when, why] = [clockTime(entry.at), note ? `: ${note.replace(/\.$/, '')}` : ''];
  const open = { isDone: false, isSent: false };
  if (outcome === 'rejected' || outcome === 'failed') {
    const what = outcome === 'failed' ? 'The file failed to import' : 'It was rejected';
    return { ...open, isTrouble: true, message: `${what}${why}. Correct it, and send it again.` };
  }
  if (purpose === 'void') return { ...open, message: `A void was exported on ${when}.` };
  if (isTest) return { ...open, message: `Only a test was exported, on ${when}. Send it as production.` };
  const sent = { isDone: true, isSent: true };
  if (outcome === 'accepted') return { ...sent, message: 'You marked it as accepted.' };
  if (purpose === 'draft')
    return { ...sent, isDone: false, message: `A draft was exported on ${when}. Finish it in WAWF.` };
  return outputId === 'copy-sheet'
    ? { ...sent, message: `It was entered on ${when}.` }
    : { ...sent, message: `It was exported on ${when}. Watch for WAWF's e-mail.` };
}
