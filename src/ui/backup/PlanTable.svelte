<!-- How many records of each kind a backup has that are new, the same, later or in conflict. -->
<script lang="ts">
  import { withCommas } from '../../model/values/text';
  import { RECORD_KINDS, type RecordKind } from '../../store/backup/kinds';
  import { wasDeletedSince, type Pair, type Plan } from '../../store/backup/plan';

  const { plan, isWhole }: { plan: Plan; isWhole: boolean } = $props();

  const counting =
    (isCounted: (pair: Pair) => boolean) =>
    (kind: RecordKind): number =>
      plan.pairs.filter((pair) => pair.kind === kind && isCounted(pair)).length;
  const isDeletion = ({ standing, ours, theirs }: Pair): boolean =>
    standing === 'newer' && !!theirs.trashedAt && !ours.trashedAt;

  const COUNTS: Record<string, (kind: RecordKind) => number> = {
    'Not here': (kind) => plan.added.filter((one) => one.kind === kind).length,
    'The same here': counting(({ standing }) => standing === 'same'),
    'Changed later in the file': counting((pair) => pair.standing === 'newer' && !isDeletion(pair)),
    'Deleted later in the file': counting(isDeletion),
    'Changed later here': counting((pair) => pair.standing === 'older' && !wasDeletedSince(pair)),
    'Deleted later here': counting(wasDeletedSince),
    'In conflict': counting(({ standing }) => standing === 'conflict'),
    'Damaged in the file, so left as they are here': counting(({ standing }) => standing === 'damaged'),
    'Only here': (kind) => (isWhole ? (plan.onlyHere.get(kind) ?? 0) : 0),
  };
  const rows = $derived(
    Object.entries(COUNTS)
      .map(([what, count]) => ({ what, counts: RECORD_KINDS.map(count) }))
      .filter(({ counts }) => counts.some(Boolean)),
  );
</script>

{#if rows.length}
  <table class="stacks">
    <thead>
      <tr>
        <th><span class="unseen">How they stand</span></th>{#each RECORD_KINDS as { noun } (noun)}<th
            class="number"
          >
            {noun[1]}
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as { what, counts } (what)}
        <tr>
          <td class="full">{what}</td>
          {#each counts as count, i (i)}<td
              class="number"
              data-label={count ? RECORD_KINDS[i]?.noun[1] : undefined}
            >
              {count ? withCommas(count) : ''}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

<style>
  th.number {
    text-transform: capitalize;
  }
  th.number {
    text-align: right;
  }
</style>
