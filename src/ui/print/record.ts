import type { OutputFile } from '../../outputs/build';
import { inTransaction } from '../../store/database';
import { recordPrinted, takeBackPrinted } from '../../store/documents/printed';
import { messages } from '../shell/messages.svelte';

/** A file to print, and what that would have printed of each document in it. */
export type Printout = OutputFile & { printings?: { id: string; parts: Record<string, string> }[] };

export const printoutOf = (file: OutputFile, ids: string[], parts = [file.printed]): Printout => ({
  ...file,
  printings: ids.flatMap((id, i) =>
    parts[i] && Object.keys(parts[i]).length ? { id, parts: parts[i] } : [],
  ),
});

/** Records the files as printed. With a blank `text` it says nothing. */
export async function markPrinted(
  files: Pick<Printout, 'printings'>[],
  text = 'Recorded as printed.',
): Promise<void> {
  const printings = files.flatMap((file) => file.printings ?? []);
  await inTransaction(async () => {
    for (const { id, parts } of printings) await recordPrinted(id, parts);
  });
  const undo = (): Promise<unknown> =>
    Promise.all(printings.map(({ id, parts }) => takeBackPrinted(id, Object.keys(parts))));
  if (text) messages.say(text, printings.length ? { label: 'Not printed', run: undo } : undefined);
}
