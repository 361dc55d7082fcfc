import { decodeText } from '../../interchange/decode';
import { readAcknowledgments, type Acknowledgment } from '../../interchange/x12/acknowledgment';
import { Refusal } from '../../model/finding';
import { counted } from '../../model/values/text';
import { SYNTAX_ONLY } from '../../model/wawf/syntax-result';
import { answers, syntaxResult } from '../../outputs/wawf/acknowledgment';
import { listOutbox, loadSent, recordSyntax } from '../../store/outbox/outbox';
import type { OutboxEntry, Sent } from '../../store/outbox/entry';
import { messages } from '../shell/messages.svelte';
import { route } from '../shell/route.svelte';

const textOf = ({ bytes }: Sent): string => new TextDecoder().decode(bytes);

/** Two browsers that were merged may have used one number, so the sender counts too. */
async function answeredBy(reply: Acknowledgment): Promise<[OutboxEntry, Sent] | Refusal> {
  const found: { pair: [OutboxEntry, Sent]; isToSender: boolean }[] = [];
  for (const entry of (await listOutbox()).filter(({ name }) => name.endsWith('.edi'))) {
    const sent = await loadSent(entry.id);
    const match = answers(reply, textOf(sent));
    if (match) found.push({ pair: [entry, sent], ...match });
  }
  const [only, other] = found.length > 1 ? found.filter(({ isToSender }) => isToSender) : found;
  if (only?.isToSender && !other) return only.pair;
  const cause = !found.length
    ? 'no file in the outbox has that. It may have been exported in another browser'
    : other
      ? 'several files in the outbox have that. Record the result on the right one yourself'
      : `is addressed to ${reply.sender}, who did not send that file`;
  return new Refusal(`This 997 answers control number ${reply.control}, and ${cause}.`);
}

/** Records what a file of 997s says, and opens the entry that most needs a look. */
export async function recordAcknowledgments(bytes: Uint8Array): Promise<void> {
  const results = [];
  const strays: Refusal[] = [];
  for (const reply of readAcknowledgments(decodeText(bytes).text)) {
    const answered = await answeredBy(reply);
    // A mailbox's download also answers the files of other browsers.
    if (answered instanceof Refusal) {
      strays.push(answered);
      continue;
    }
    const [entry, sent] = answered;
    results.push({ entry, result: syntaxResult(reply, textOf(sent), sent.shipments) });
  }
  if (!results.length && strays[0]) throw strays[0];
  for (const { entry, result } of results) await recordSyntax(entry, result);
  const failed = results.filter(({ result }) => result.refused.length);
  const named = (some: typeof failed): string =>
    some.length > 1 ? counted(some.length, 'file') : (some[0]?.entry.name ?? '');
  route.go(`outbox?entry=${(failed[0] ?? results[0])?.entry.id}`);
  const outcome = failed.length
    ? `${named(failed)} failed the syntax check.`
    : `${named(results)} passed the syntax check. ${SYNTAX_ONLY}`;
  const rest = strays[0]
    ? ` Not recorded: ${counted(strays.length, 'other result')}. ${strays[0].message}`
    : '';
  messages.say(outcome + rest);
}
