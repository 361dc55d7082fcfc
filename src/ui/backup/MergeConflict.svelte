<script lang="ts">
  import { joined } from '../../model/values/text';
  import type { Pair, Side } from '../../store/backup/plan';
  import ChangeTable from '../parts/ChangeTable.svelte';
  import { clockTime } from '../parts/clock-time';

  const { pair, side, onchoose }: { pair: Pair; side: Side; onchoose: (side: Side) => void } = $props();

  const LABELS = [
    ['ours', "Use this browser's"],
    ['theirs', "Use the file's"],
  ] as const;

  const { kind, ours, theirs } = $derived(pair);
  const title = $derived(
    kind.name === 'documents' ? kind.titleOf(ours) : `${kind.noun[0]} ${kind.titleOf(ours)}`,
  );
</script>

<section class="stack" aria-label="Conflict in {title}">
  <h3>{title.charAt(0).toUpperCase() + title.slice(1)}</h3>
  <ChangeTable changes={kind.changes(ours, theirs)} headings={['In this browser', 'In the file']} />
  <div class="row" role="radiogroup" aria-label="Which version of {title} to use">
    {#each LABELS as [value, label] (value)}
      {@const { updatedAt, trashedAt } = pair[value]}
      <label class="inline">
        <input
          type="radio"
          name="side-{pair.name}"
          checked={side === value}
          onchange={() => onchoose(value)}
        />
        {label}
        <span class="muted small">
          {joined([updatedAt > 0 && clockTime(updatedAt), !!trashedAt && 'deleted'], ', ')}
        </span>
      </label>
    {/each}
  </div>
</section>
