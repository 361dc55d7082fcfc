<script lang="ts">
  import { hasSameKey } from '../../model/changes';
  import type { Shipment } from '../../model/document';
  import type { Purpose } from '../../model/job';
  import { exportsOf, loadSent, type OutboxEntry } from '../../store/outbox';
  import { loadFolder } from '../../store/preferences';
  import { useEditor } from '../editor/editor.svelte';
  import { sendOutput } from '../output/actions';
  import Icon from '../parts/Icon.svelte';
  import { live } from '../parts/live.svelte';
  import { settings } from '../shell/settings.svelte';
  import { work } from '../shell/work.svelte';
  import type { Standing } from '../worker/inspect';
  import ExportAgain from './ExportAgain.svelte';
  import { voidExport } from './void';

  const { output }: { output: Standing } = $props();

  const editor = useEditor();
  const folder = live(loadFolder);
  let earlier = $state.raw<{ entry: OutboxEntry; before: Shipment }>();

  async function send(purpose: Purpose): Promise<void> {
    earlier = undefined;
    await sendOutput({ id: editor.id, shipment: editor.shipment }, output, { ...editor.options, purpose });
    editor.options = { ...editor.options, purpose: 'original' };
  }

  /** A test and a real file never stand in each other's way, and nor does one that was voided. */
  async function begin(): Promise<void> {
    const { purpose } = editor.options;
    const isTest = output.isNumbered && !settings.current.production;
    const entry = (await exportsOf(editor.id)).find((one) => one.isTest === isTest);
    const before =
      entry &&
      entry.purpose !== 'void' &&
      (await loadSent(entry.id)).shipments[entry.documentIds.indexOf(editor.id)];
    if (!before || purpose === 'draft') return send(purpose);
    if (purpose === 'void' && entry.outputId === output.id) return voidExport(entry, editor.id);
    if (purpose !== 'original' && hasSameKey(before, editor.shipment, !output.id.startsWith('856')))
      return send(purpose);
    earlier = { entry, before };
  }

  async function renumber(entry: OutboxEntry, before: Shipment): Promise<void> {
    earlier = undefined;
    // What was typed into the web form has no file of its own to void it with.
    await (entry.outputId === 'copy-sheet'
      ? sendOutput({ id: editor.id, shipment: before }, output, { ...editor.options, purpose: 'void' })
      : voidExport(entry, editor.id));
    await send('original');
  }
</script>

<button class="primary" disabled={output.errors > 0 || !!work.current} onclick={begin}>
  <Icon name="download" />{folder.current ? 'Save to folder' : 'Download'}
</button>
{#if earlier}
  {@const { entry, before } = earlier}
  <ExportAgain
    {entry}
    {before}
    now={editor.shipment}
    onsend={send}
    onrenumber={() => renumber(entry, before)}
    onclose={() => (earlier = undefined)}
  />
{/if}
