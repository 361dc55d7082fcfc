import type { OutputFile } from '../../outputs/build';
import { print } from '../shell/files';
import { messages } from '../shell/messages.svelte';

/** A browser shows one print dialog at a time, and the stock must be changed between two, so each waits for a click. */
export async function printInTurn<File extends OutputFile>(
  [file, ...rest]: File[],
  onPrinted: (file: File) => Promise<unknown>,
  onDone?: () => void,
): Promise<void> {
  if (!file) return;
  print(file);
  await onPrinted(file);
  if (!rest[0]) return onDone?.();
  messages.ask(`That was the labels on ${file.run?.name}. The next go on ${rest[0].run?.name}.`, {
    label: 'Print the next',
    run: () => printInTurn(rest, onPrinted, onDone),
  });
}
