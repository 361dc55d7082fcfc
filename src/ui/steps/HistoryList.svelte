<script lang="ts">
  import { oldestFirst, type HistoryEvent } from '../../model/history/event';
  import { eventText } from '../../model/history/wording';
  import { usDate } from '../../model/values/dates';
  import { dayOf } from '../../store/ledger';
  import { useEditor } from '../editor/editor.svelte';
  import { clockTime } from '../parts/clock-time';
  import IconButton from '../parts/IconButton.svelte';
  import { undoEvents } from '../print/record';

  const editor = useEditor();
  const standing = $derived(new Set(editor.state.events));
  const events = $derived(oldestFirst(editor.events).filter(({ kind }) => kind !== 'undone'));

  /** An exported file cannot be taken back here. It must be voided from the outbox. */
  const canTakeBack = ({ kind, sent }: HistoryEvent): boolean =>
    sent
      ? sent.outputId === 'copy-sheet'
      : !['billed', 'noted', 'reopened', 'reset', 'erased'].includes(kind);
</script>

{#if events.length}
  <section aria-label="History">
    <h2 class="caption">History</h2>
    <ol>
      {#each events as event (event.id)}
        <li>
          <span class="muted" title={clockTime(event.at)}>{usDate(dayOf(event.at))}</span>
          {#if standing.has(event)}
            <span>{eventText(event)}</span>
            {#if canTakeBack(event)}
              <IconButton
                icon="undo"
                label="Take back: {eventText(event)}"
                onclick={() => undoEvents([event])}
              />
            {/if}
          {:else}
            <span class="muted"><s>{eventText(event)}</s> Taken back</span>
          {/if}
        </li>
      {/each}
    </ol>
  </section>
{/if}

<style>
  section {
    padding: 8px 12px 8px 43px;
    border-bottom: 1px solid var(--line);
    font-size: 13px;
  }
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: 10px;
    min-height: 24px;
    overflow-wrap: anywhere;
  }
  li :global(button) {
    min-height: 24px;
  }
  @container steps (max-width: 400px) {
    section {
      padding-left: 12px;
    }
  }
</style>
