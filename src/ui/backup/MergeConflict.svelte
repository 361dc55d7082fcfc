<script lang="ts">
  import { changesBetween } from '../../model/changes';
  import { restoreShipment } from '../../model/document';
  import { documentTitle } from '../../model/sibling';
  import type { Pair, Side } from '../../store/backup/plan';
  import ChangeTable from '../parts/ChangeTable.svelte';
  import { clockTime } from '../parts/times';

  const { pair, side, onchoose }: { pair: Pair; side: Side; onchoose: (side: Side) => void } = $props();

  const LABELS: [Side, string][] = [
    ['ours', "Keep this browser's"],
    ['theirs', "Take the file's"],
  ];
  const ours = $derived(restoreShipment(pair.ours.shipment));
  const title = $derived(documentTitle(ours) || 'Untitled');
  const changes = $derived(changesBetween(ours, restoreShipment(pair.theirs.shipment)));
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
