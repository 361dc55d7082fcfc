import { onContract, shopJob } from '../steps/shop.svelte';
import type { Editor } from './editor.svelte';

/** Keeps an editor's report in step with its document, its history and the output that is asked for. */
export function followReport(
  editor: Editor,
  asked = (): { outputId: string; page: number } => ({ outputId: '', page: 0 }),
): void {
  // Every event makes the state afresh, and only a printing should ask for another report.
  const printed = $derived(JSON.stringify(editor.state.printed));
  $effect(() => {
    const job = shopJob({ ...editor.options, printed: JSON.parse(printed) });
    const { outputId, page } = asked();
    void editor.checkAndPreview(onContract(job, editor), outputId, page);
  });
}
