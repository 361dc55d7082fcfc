import type { Editor } from '../editor/editor.svelte';
import { route } from '../shell/route.svelte';

export function chooseOutput(editor: Editor, id: string): void {
  editor.options = { ...editor.options, onlyLabel: undefined };
  route.set({ output: id, page: '' });
}
