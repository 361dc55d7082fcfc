<script lang="ts">
  import { listDocuments, loadDocument } from '../../store/documents/documents';
  import ChangeTable from '../parts/ChangeTable.svelte';
  import { matchingLines } from '../../intake/candidates';
  import type { Action, Candidate } from '../../intake/candidate';
  import { importer } from './importer.svelte';

  const { candidate, index }: { candidate: Candidate; index: number } = $props();

  const { offer, stored, changes, likeness, history, document, lineIndexes = [] } = $derived(candidate);
  const actions = $derived.by((): Partial<Record<Action, string>> => {
    if (!offer || !stored) return { add: offer ? 'Import as a new document' : 'Import', skip: 'Skip' };
    if (offer === 'replace') return { replace: 'Replace', add: 'Keep both', skip: 'Skip' };
    return { [offer]: `Add to ${stored.summary.reference}`, add: 'Import as a new document', skip: 'Skip' };
  });

  async function aimAt(id: string): Promise<void> {
    const target = await loadDocument(id);
    importer.decide(index, {
      stored: target,
      action: target && offer ? offer : 'add',
      lineIndexes: target && matchingLines(document.lines, target.document),
    });
  }
</script>

{#if changes}
  <p class={['callout', changes.length && history && 'warning']}>
    {likeness}
    {#if changes.length}
      {history ? `The stored one has been ${history} here.` : ''} Replace keeps it under Earlier versions.
    {/if}
  </p>
  {#if changes.length}<ChangeTable {changes} headings={['Stored', 'In the file']} />{/if}
{:else if offer}
  <div class="callout row bottom">
    <label class="stacked">
      <span class="caption">{offer === 'list' ? 'These UIIs are for' : 'This packing is for'}</span>
      {#await listDocuments() then summaries}
        <select value={stored?.summary.id ?? ''} onchange={({ currentTarget }) => aimAt(currentTarget.value)}>
          <option value="">No stored shipment</option>
          {#each summaries.filter(({ id, trashedAt, lineCount }, i) => !trashedAt && lineCount && (i < 500 || id === stored?.summary.id)) as { id, reference, number } (id)}
            <option value={id}>{reference} {number}</option>
          {/each}
        </select>
      {/await}
    </label>
    {#each offer === 'list' && stored ? document.lines : [] as listed, i (i)}
      <label class="stacked">
        <span class="caption">Line for {listed.partNumber || 'the UIIs'}</span>
        <select
          value={lineIndexes[i]}
          onchange={({ currentTarget }) =>
            importer.decide(index, { lineIndexes: lineIndexes.with(i, currentTarget.selectedIndex) })}
        >
          {#each stored?.document.lines ?? [] as line, j (j)}<option value={j}>
              {line.clin}
              {line.noun}
            </option>{/each}
        </select>
      </label>
    {/each}
  </div>
{/if}
<div class="row choices" role="radiogroup" aria-label="What to do with {document.reference}">
  {#each Object.entries(actions) as [action, label] (action)}
    <label class="inline">
      <input
        type="radio"
        name="action-{index}"
        checked={candidate.action === action}
        onchange={() => importer.decide(index, { action: action as Action })}
      />{label}
    </label>
  {/each}
</div>

<style>
  .choices {
    gap: 20px;
    padding-top: 4px;
    border-top: 1px solid var(--line);
  }
  @media (max-width: 700px) {
    .choices {
      row-gap: 0;
    }
  }
</style>
