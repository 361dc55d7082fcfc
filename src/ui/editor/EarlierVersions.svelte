<script lang="ts">
  import { changesBetween } from '../../model/document/changes';
  import { restoreDocument } from '../../model/document/record';
  import type { Version } from '../../store/database';
  import { isDocument } from '../../store/documents/documents';
  import { MOST_VERSIONS, keepVersion, versionsOf } from '../../store/documents/versions';
  import ChangeTable from '../parts/ChangeTable.svelte';
  import Dialog from '../parts/Dialog.svelte';
  import { live } from '../parts/live-query.svelte';
  import { clockTime } from '../parts/clock-time';
  import { useEditor } from './editor.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const editor = useEditor();
  const versions = live(() => versionsOf(editor.id));

  async function restore({ shipment, at }: Version): Promise<void> {
    await keepVersion(editor.id, editor.document, 'An earlier version was restored in its place.');
    editor.replaceAndSay(restoreDocument(shipment), `The version kept on ${clockTime(at)} is restored.`);
    onclose();
  }
</script>

<Dialog title="Earlier versions" width={680} {onclose}>
  <p class="muted">
    The last {MOST_VERSIONS} are kept, with their attachments. Restoring one keeps the present version here too.
  </p>
  {#each versions.current ?? [] as version (version.id)}
    {@const changes = isDocument(version.shipment)
      ? changesBetween(editor.document, restoreDocument(version.shipment))
      : undefined}
    <section class="stack" aria-label={version.reason}>
      <div class="row">
        <div class="grow">
          <h3>{clockTime(version.at)}</h3>
          <p class="muted">{version.reason}</p>
        </div>
        <button disabled={!changes?.length} onclick={() => restore(version)}>Restore</button>
      </div>
      {#if changes?.length}
        <ChangeTable {changes} headings={['Now', 'In this version']} />
      {:else}
        <p class="muted small">
          {changes ? 'It is the same as the present version.' : 'Its record is damaged.'}
        </p>
      {/if}
    </section>
  {/each}
</Dialog>

<style>
  section {
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }
  p {
    overflow-wrap: anywhere;
  }
</style>
