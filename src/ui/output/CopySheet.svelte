<script lang="ts">
  import { counted } from '../../model/values/text';
  import { changedRows, type Worksheet } from '../../model/wawf/worksheet';
  import Icon from '../parts/Icon.svelte';
  import WrappingList from '../parts/WrappingList.svelte';
  import { copyText } from '../shell/clipboard';

  const { sheet }: { sheet: Worksheet } = $props();

  /** The row last copied stays marked, so that the clerk finds the place again. */
  let copied = $state<number>();

  let showsChangesOnly = $state(false);
  const changedCount = $derived(sheet.rows.filter(({ was }) => was !== undefined).length);
  const rows = $derived(showsChangesOnly && changedCount ? changedRows(sheet.rows) : sheet.rows);

  async function copy(value: string, index: number): Promise<void> {
    await copyText(value);
    copied = index;
  }
</script>

{#if sheet.lead}<p class="lead">{sheet.lead}</p>{/if}
{#if changedCount}
  <label class="inline lead warning">
    <input type="checkbox" bind:checked={showsChangesOnly} />
    Show only the {counted(changedCount, 'value')} that changed since it was entered
  </label>
{/if}
<WrappingList items={rows} rowHeight={30} label="Values to copy">
  {#snippet row({ kind, label, values: [value = ''], meaning, was }, i)}
    {#if kind === 'section' || kind === 'group'}
      <h3 class="clip {kind}">{label}</h3>
    {:else}
      <button
        class:copied={copied === i}
        class:changed={was !== undefined}
        aria-label="Copy {label}: {value}{meaning ? ` ${meaning}` : ''}{was === undefined
          ? ''
          : `, changed from ${was || 'blank'}`}"
        title={was ? `${value} (was ${was})` : value}
        onclick={() => copy(value, i)}
      >
        <span class="muted clip" title={label}>{label}</span>
        <span class="clip">
          <span class="mono">{value}</span>
          {#if was !== undefined}<strong class="warning meaning">{was ? `was ${was}` : 'new'}</strong>{/if}
          {#if meaning}<span class="muted meaning">{meaning}</span>{/if}
        </span>
        <Icon name={copied === i ? 'good' : 'copy'} />
      </button>
    {/if}
  {/snippet}
</WrappingList>
<span class="unseen" role="status">{copied === undefined ? '' : `Copied ${rows[copied]?.label}`}</span>

<style>
  .lead {
    flex: none;
    padding: 8px 12px;
    background: var(--chosen);
    font-weight: 600;
  }
  .meaning {
    margin-left: 6px;
  }
  h3 {
    padding: 0 12px;
    line-height: 30px;
  }
  .section {
    background: var(--sunken);
  }
  .group {
    font-size: 13px;
  }
  button {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr) 16px;
    width: 100%;
    height: 100%;
    min-height: 0;
    border: 0;
    border-top: 1px solid var(--line);
    border-radius: 0;
    outline-offset: -2px;
    font-size: 13px;
    font-weight: 400;
    text-align: left;
  }
  .changed,
  label.lead {
    background: var(--warning-wash);
  }
  .copied,
  .copied:hover:enabled {
    background: var(--good-wash);
  }
  @media (max-width: 1050px) {
    button {
      padding-block: 5px;
    }
  }
  @media (max-width: 700px) {
    button {
      grid-template-columns: minmax(0, 1fr) 16px;
      gap: 0 6px;
    }
    button > span {
      grid-column: 1;
    }
    button > :global(svg) {
      grid-area: 1 / 2 / span 2;
    }
    .mono {
      font-size: 15px;
    }
  }
</style>
