<script lang="ts">
  import { newRow } from '../../model/document/record';
  import { Refusal } from '../../model/finding';
  import { withCommas } from '../../model/values/text';
  import {
    ATTACHMENT_TYPES,
    MAX_ATTACHMENT_BYTES,
    attachmentName,
    cdrlFilesOf,
    extensionOf,
    isCdrl,
  } from '../../model/wawf/attachments';
  import { addAttachment, attachedFiles } from '../../store/attachments';
  import { allNames } from '../../store/outbox/attachment-names';
  import FindingList from '../parts/FindingList.svelte';
  import Icon from '../parts/Icon.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import { chooseFiles, download } from '../shell/files';
  import { useEditor } from './editor.svelte';
  import { elementId } from './field-navigation';
  import FieldInput from './FieldInput.svelte';

  const editor = useEditor();
  const rows = $derived(editor.document.attachments);
  const findings = $derived(editor.findingsWithin('attachments'));

  function fault({ size }: File, name: string): string | false {
    if (![...ATTACHMENT_TYPES, 'XML'].includes(extensionOf(name)))
      return `is not of a type that WAWF takes (${ATTACHMENT_TYPES.join(', ')}). Save it as a PDF.`;
    return size > MAX_ATTACHMENT_BYTES
      ? 'is larger than the 5 MB that WAWF takes. Split it, or scan it at a lower resolution.'
      : !size && 'is empty.';
  }

  async function attach(): Promise<void> {
    const refusals: string[] = [];
    const files = await chooseFiles();
    const elsewhere = files.length ? await allNames() : [];
    for (const file of files) {
      const taken = [...elsewhere, ...rows.map((row) => row.name)];
      // Assume that a new file belongs to the first CDRL line with no file. The clerk can change that in its row.
      const cdrlLine =
        editor.document.lines.find((line) => isCdrl(line) && !cdrlFilesOf(line, editor.document).length)
          ?.clin ?? '';
      const name = attachmentName(editor.document.reference, file.name, taken, !!cdrlLine);
      const problem = fault(file, name);
      if (problem) refusals.push(`${file.name} ${problem}`);
      else
        editor.append('attachments', [
          newRow('attachments', {
            name,
            cdrlLine,
            size: String(file.size),
            id: await addAttachment(new Uint8Array(await file.arrayBuffer())),
          }),
        ]);
    }
    if (refusals.length) throw new Refusal(refusals.join(' '));
  }
</script>

{#each rows as row, i (i)}
  <div class="row">
    <div class="grow"><FieldInput bare path="attachments.{i}.name" label="Name of attachment {i + 1}" /></div>
    {#if row.cdrlLine || editor.document.lines.some(isCdrl)}
      <div>
        <FieldInput
          bare
          path="attachments.{i}.cdrlLine"
          label="CDRL line of attachment {i + 1}"
          placeholder="CDRL line"
        />
      </div>
    {/if}
    <span class="muted small">{withCommas(Math.ceil(Number(row.size) / 1024))} kB</span>
    <IconButton
      icon="download"
      label="Download attachment {i + 1}"
      onclick={async () => (await attachedFiles([row])).forEach(download)}
    />
    <IconButton
      icon="close"
      label="Remove attachment {i + 1}"
      onclick={() => editor.remove('attachments', i)}
    />
  </div>
{/each}
{#if findings.length}<FindingList {findings} />{/if}
<div>
  <button id={elementId('attachments')} class="quiet small" onclick={attach}>
    <Icon name="add" />Attach a file
  </button>
</div>

<style>
  @media (max-width: 700px) {
    .row > .grow {
      flex-basis: 100%;
    }
  }
</style>
