<script lang="ts">
  import { importedPurpose, type Purpose } from '../../model/wawf/purpose';
  import { canReplace, standingExport, type Earlier } from '../../store/outbox/outbox';
  import { loadFolder } from '../../store/preferences';
  import { useEditor } from '../editor/editor.svelte';
  import { downloadOutput, sendOutput, sendPacket, sourceOf } from '../output/actions';
  import Icon from '../parts/Icon.svelte';
  import { live } from '../parts/live-query.svelte';
  import { settings } from '../shell/settings.svelte';
  import { work } from '../shell/work.svelte';
  import { refuseEarlyDates } from '../steps/readiness';
  import type { OutputStatus, Sendable } from '../worker/check-document';
  import ExportAgain from './ExportAgain.svelte';
  import { exportIdsOf, type Source } from './send';
  import { voidExport } from './void';

  /** `file` is the output itself, or the WAWF file in a packet. */
  const { output, file }: { output: OutputStatus; file: Sendable } = $props();

  const editor = useEditor();
  const folder = live(loadFolder);
  let earlier = $state.raw<Earlier>();
  let knownExports: string[] = [];

  const onrename: Source['onrename'] = (renamed) =>
    editor.amend((document) => ({
      ...document,
      attachments: document.attachments.map((row) => renamed.find(({ id }) => id && id === row.id) ?? row),
    }));

  async function send(purpose: Purpose): Promise<void> {
    earlier = undefined;
    const source = { ...sourceOf(editor), knownExports, onrename };
    await (output.isWawfFile ? sendOutput : sendPacket)(source, output, { ...editor.options, purpose });
  }

  /** What was typed into the web form has no file of its own to void it with. */
  const voidEarlier = ({ entry, document }: Earlier): Promise<void> =>
    entry.outputId === 'copy-sheet'
      ? sendOutput({ id: editor.id, document }, file, { ...editor.options, purpose: 'void' })
      : voidExport(entry, editor.id);

  async function begin(): Promise<void> {
    refuseEarlyDates([editor]);
    // A purpose holds for one file: the next must not go as a void by oversight.
    const purpose = output.isWawfFile ? editor.options.purpose : 'original';
    editor.options = { ...editor.options, purpose: importedPurpose(editor.document) };
    knownExports = await exportIdsOf(editor.id);
    const standing = await standingExport(
      editor.id,
      file.id,
      file.isNumbered && !settings.current.production,
    );
    if (
      !standing ||
      purpose === 'draft' ||
      (purpose === 'replace' && canReplace(standing, file.id, editor.document))
    )
      return send(purpose);
    if (purpose === 'void') return voidEarlier(standing);
    earlier = standing;
  }

  async function paperwork(): Promise<void> {
    earlier = undefined;
    await downloadOutput(sourceOf(editor), output, { ...editor.options, isPaperwork: true });
  }

  async function voidAndSend(standing: Earlier): Promise<void> {
    earlier = undefined;
    await voidEarlier(standing);
    await send('original');
  }
</script>

<button class="primary" disabled={output.errors > 0 || !!work.current} onclick={begin}>
  <Icon name="download" />{folder.current && output.isWawfFile ? 'Save to folder' : 'Download'}
</button>
{#if earlier}
  {@const standing = earlier}
  <ExportAgain
    earlier={standing}
    now={editor.document}
    outputId={file.id}
    onsend={send}
    onvoid={() => voidAndSend(standing)}
    onpaperwork={output.isWawfFile ? undefined : paperwork}
    onclose={() => (earlier = undefined)}
  />
{/if}
