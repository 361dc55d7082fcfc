<!-- The next thing to do with a row. What a press needs is loaded then, to keep the home screen small. -->
<script lang="ts">
  import type { StageName, WorkRow } from '../../store/agenda';
  import IconButton from '../parts/IconButton.svelte';
  import { connection } from '../shell/connection.svelte';
  import { trash } from './deleting';

  const { row, name, stage }: { row: WorkRow; name: string; stage: StageName } = $props();

  const { id, state, summary } = $derived(row);
  const own = $derived(row.stages.includes(stage) ? stage : row.stages[0]);

  /** The second half of a double click would fall on the next row. */
  const once =
    (act: (actions: typeof import('./row-actions'), pressed: WorkRow) => unknown) =>
    async ({ detail }: MouseEvent): Promise<unknown> => {
      const pressed = row;
      return detail < 2 && act(await connection.load(() => import('./row-actions')), pressed);
    };
</script>

{#if row.isTrashed}
  <button aria-label="Restore {name}" onclick={once((actions, one) => actions.restoreRows([one]))}>
    Restore
  </button>
{:else if own === 'ship'}
  <button aria-label="Ship {name}" onclick={once((actions, one) => actions.shipRows([one]))}>Ship</button>
{:else if own === 'unpaid'}
  <button aria-label="Mark paid: {name}" onclick={once((actions, one) => actions.payRow(one))}>
    Mark paid
  </button>
{:else if own === 'packing'}
  <a class="button" href="#/documents/{id}" aria-label="Continue {name}">Continue</a>
{:else if own === 'wawf' && state?.entered}
  <a class="button" href="#/documents/{id}?step=wawf" aria-label="Correct {name}">Correct</a>
{:else if own === 'wawf'}
  <a class="button" href="#/documents/{id}?step=wawf" aria-label="Put in WAWF: {name}">Put in WAWF</a>
{:else if summary}
  <IconButton icon="trash" label="Delete {name}" onclick={() => trash([summary])} />
{/if}

<style>
  button,
  .button {
    min-width: 96px;
    padding-inline: 6px;
    font-size: 13px;
  }
</style>
