<script lang="ts">
  import { changesBetween } from '../../model/document/changes';
  import { restoreDocument } from '../../model/document/record';
  import { documentTitle } from '../../model/document/title';
  import type { Pair, Side } from '../../store/backup/plan';
  import ChangeTable from '../parts/ChangeTable.svelte';
  import { clockTime } from '../parts/clock-time';

  const { pair, side, onchoose }: { pair: Pair; side: Side; onchoose: (side: Side) => void } = $props();

  const LABELS: [Side, string][] = [
    ['ours', "Keep this browser's"],
    ['theirs', "Take the file's"],
  ];
  const ours = $derived(restoreDocument(pair.ours.shipment));
  const title = $derived(documentTitle(ours) || 'Untitled');
  const changes = $derived(changesBetween(ours, restoreDocument(pair.theirs.shipment)));
</script>

<section class="stack" aria-label="Conflict in {title}">
  <h3>{title}</h3>
  <ChangeTable {changes} headings={['In this browser', 'In the file']} />
  <div class="row" role="radiogroup" aria-label="Which version of {title} to use">
    {#each LABELS as [value, label] (value)}
      <label class="inline">
        <input
          type="radio"
          name="side-{pair.ours.id}"
          checked={side === value}
          onchange={() => onchoose(value)}
        />
        {label}
        <span class="muted small">
          {clockTime(pair[value].updatedAt)}{pair[value].trashedAt ? ', in the trash' : ''}
        </span>
      </label>
    {/each}
  </div>
</section>
