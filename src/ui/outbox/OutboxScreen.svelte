<script lang="ts">
  import { PURPOSES } from '../../model/wawf/purpose';
  import { listOutbox } from '../../store/outbox/outbox';
  import { clockTime } from '../parts/clock-time';
  import { live } from '../parts/live-query.svelte';
  import SearchBox from '../parts/SearchBox.svelte';
  import WrappingList from '../parts/WrappingList.svelte';
  import { route } from '../shell/route.svelte';
  import EntryDialog from './EntryDialog.svelte';
  import OutcomeBadge from './OutcomeBadge.svelte';

  const all = live(listOutbox);
  const term = $derived(route.get('q').toUpperCase());
  const found = $derived(
    (all.current ?? []).filter(({ references, note, outcome }) =>
      [...references, note, outcome].join('\n').toUpperCase().includes(term),
    ),
  );
  const opened = $derived(all.current?.find(({ id }) => id === route.get('entry')));
</script>

<svelte:head><title>Outbox · Dockmark</title></svelte:head>

<div class="screen fitted">
  <div class="row">
    <h1>Outbox</h1>
    <SearchBox placeholder="Search by reference, note or status" />
  </div>
  <p class="muted">
    Every WAWF file, exactly as it was exported. Open an entry to record what WAWF's e-mail said, or drop a
    997 here.
  </p>
  <div class="card listing">
    <div class="columns caption" aria-hidden="true">
      <span>Documents</span><span>File</span><span>Purpose</span><span class="spare">Exported</span><span>
        Status
      </span><span class="spare">Note</span>
    </div>
    <WrappingList items={found} rowHeight={40} label="Exports">
      {#snippet row(entry)}
        <div class="columns entry">
          <button class="opener clip" onclick={() => route.set({ entry: entry.id })}>
            {entry.references.join(', ') || 'Untitled'}
          </button>
          <span class="clip">{entry.title}</span>
          <span class="clip">{PURPOSES[entry.purpose]}{entry.isTest ? ', test' : ''}</span>
          <span class="spare">{clockTime(entry.at)}</span>
          <span class="status"><OutcomeBadge {entry} /></span>
          <span class="spare clip muted">{entry.note}</span>
        </div>
      {/snippet}
    </WrappingList>
    {#if all.current && !found.length}<p class="muted none">
        {term ? 'No export matches.' : 'Nothing has been exported yet.'}
      </p>{/if}
  </div>
</div>
{#if opened}{#key opened.id}<EntryDialog entry={opened} onclose={() => route.set({ entry: '' })} />{/key}{/if}

<style>
  .columns {
    grid-template-columns: 1.2fr 170px 150px 160px 110px 1.4fr;
  }
  @media (max-width: 1050px) {
    .columns {
      grid-template-columns: 1fr 170px 150px 110px;
    }
  }
  @media (max-width: 700px) {
    .listing .columns {
      grid-template-columns: minmax(0, 1fr) auto;
      padding-right: 12px;
    }
    .entry > .clip {
      grid-column: 1;
    }
    .entry > .status {
      grid-area: 1 / 2 / span 3;
    }
  }
</style>
