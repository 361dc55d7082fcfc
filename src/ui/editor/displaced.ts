import type { Shipment } from '../../model/document';
import { displacedBy, displacedText, withPutBack } from '../../model/library/displaced';
import { messages } from '../shell/messages.svelte';
import type { Editor } from './editor.svelte';

/** Says what a change at `path` cleared or replaced, since it may have been only the mending of a slip. */
export function tellDisplaced(editor: Editor, path: string, before: Shipment): void {
  const [displaced, value] = [displacedBy(path, before, editor.shipment), editor.text(path)];
  if (!displaced.length) return;
  messages.ask(displacedText(path, editor.shipment, displaced), {
    label: 'Keep the old values',
    run: () => editor.text(path) === value && editor.replace(withPutBack(editor.shipment, displaced)),
  });
}
