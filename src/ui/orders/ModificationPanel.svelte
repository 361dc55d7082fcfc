<!-- A modification's own words, beside the lines that the clerk changes for it. -->
<script lang="ts">
  import type { Modification } from '../../model/library/award-record';
  import type { Contract } from '../../model/library/contracts';
  import { changesUnder, modificationName, withModificationChanged } from '../../model/library/modifications';
  import { listed } from '../../model/values/text';
  import ChangeTable from '../parts/ChangeTable.svelte';
  import ValueInput from '../parts/ValueInput.svelte';
  import { openContractFile } from './award-file';
  import type { OrderEditor } from './order-editor.svelte';

  interface Props {
    contract: Contract;
    modification: Modification;
    change: OrderEditor['change'];
    ondone: () => void;
  }
  const { contract, modification, change, ondone }: Props = $props();

  const changes = $derived(changesUnder(modification, contract));
  const waiting = $derived(
    (contract.modifications ?? []).filter((other) => !other.changes && other.fileId !== modification.fileId),
  );
  const file = $derived(contract.files?.find(({ id }) => id === modification.fileId));

  function set(values: Partial<Modification>): void {
    const { fileId } = modification;
    void change((old) => withModificationChanged(old, fileId, values));
  }
</script>

<section class="card stack" aria-label={modificationName(modification)}>
  <div class="row">
    <h2 class="grow">{modificationName(modification)}</h2>
    {#if file}<button class="quiet small" onclick={() => openContractFile(file)}>Open the file</button>{/if}
  </div>
  <div class="fields">
    <ValueInput
      id="modification-number"
      field={{ caption: 'Modification number', kind: 'code' }}
      value={modification.number}
      onvalue={(number) => set({ number })}
    />
    <ValueInput
      id="modification-date"
      field={{ caption: 'Effective date', kind: 'date' }}
      value={modification.date}
      onvalue={(date) => set({ date })}
    />
  </div>
  <!-- A region that scrolls must be reachable by keyboard. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <pre class="mono" role="region" aria-label="What it says" tabindex="0">{modification.text ||
      'No text could be read. Open the file.'}</pre>
  {#if changes.length}<ChangeTable {changes} headings={['Was', 'Now']} />{:else}
    <p class="muted small">Make its changes in the lines and terms. They are recorded under it.</p>
  {/if}
  {#if waiting.length}<p class="warning">
      {listed(waiting.map(modificationName))}
      {waiting.length > 1 ? 'come' : 'comes'} next, once this one is recorded.
    </p>{/if}
  <div>
    <button class="primary" onclick={ondone}>
      {changes.length ? 'Record these changes' : 'It changes nothing here'}
    </button>
  </div>
</section>

<style>
  section {
    border-left: 3px solid var(--accent);
  }
  .fields {
    grid-template-columns: 1fr 1fr;
  }
  pre {
    max-height: 280px;
    margin: 0;
    padding: 8px;
    border-radius: var(--radius);
    background: var(--hover);
    font-size: 12px;
    white-space: pre-wrap;
    overflow: auto;
    overflow-wrap: anywhere;
  }
</style>
