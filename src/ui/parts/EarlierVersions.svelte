<script lang="ts">
  import type { Change } from '../../model/document/changes';
  import type { Version } from '../../store/database';
  import { MOST_VERSIONS, versionsOf } from '../../store/versions';
  import ChangeTable from '../parts/ChangeTable.svelte';
  import { clockTime } from '../parts/clock-time';
  import Dialog from '../parts/Dialog.svelte';
  import { live } from '../parts/live-query.svelte';

  interface Props {
    /** What the record's versions are kept under. */
    key: string;
    /** How a version differs from the record as it is. Nothing for a damaged one. */
    changesTo: (text: string) => Change[] | undefined;
    onrestore: (text: string, at: number) => Promise<unknown>;
    onclose: () => void;
  }
  const { key, changesTo, onrestore, onclose }: Props = $props();

  const versions = live(() => versionsOf(key));

  async function restore({ shipment: document, at }: Version): Promise<void> {
    await onrestore(String(document), at);
    onclose();
  }
</script>

<Dialog title="Earlier versions" width={680} {onclose}>
  <p class="muted">
    The last {MOST_VERSIONS} are kept, with their attachments. Restoring one keeps the present version here too.
  </p>
  {#each versions.current ?? [] as version (version.id)}
    {@const changes = changesTo(String(version.shipment))}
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
