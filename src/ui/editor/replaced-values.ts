import type { ContractDocument } from '../../model/document/record';
import { replacedBy, replacedText, withPutBack } from '../../model/library/replaced-values';
import { messages } from '../shell/messages.svelte';
import type { Editor } from './editor.svelte';

/** Says what a change at `path` cleared or replaced, since it may have been only the mending of a slip. */
export function tellReplaced(editor: Editor, path: string, before: ContractDocument): void {
  const [replaced, value] = [replacedBy(path, before, editor.document), editor.text(path)];
  if (!replaced.length) return;
  messages.ask(replacedText(path, editor.document, replaced), {
    label: 'Keep the old values',
    run: () => editor.text(path) === value && editor.replace(withPutBack(editor.document, replaced)),
  });
}
