<script lang="ts">
  import { worstFirst } from '../../model/finding';
  import type { NamedPack } from '../../model/shipping/packing/names';
  import { counted, joined } from '../../model/values/text';
  import { useEditor } from '../editor/editor.svelte';
  import { device } from '../parts/device';
  import Icon from '../parts/Icon.svelte';
  import VirtualList from '../parts/VirtualList.svelte';
  import { route } from '../shell/route.svelte';

  const { packs, chosenPath }: { packs: NamedPack[]; chosenPath?: string } = $props();
  const editor = useEditor();

  const summary = ({ pack: { contents, packs: inner } }: NamedPack): string =>
    joined(
      [
        inner.length > 0 && counted(inner.length, 'container'),
        ...contents.slice(0, 6).map(({ clin, quantity }) => `${quantity} of ${clin}`),
      ],
      ', ',
    ) || 'Empty';
</script>

<div class="tree">
  <VirtualList
    items={packs}
    rowHeight={device.isTouch.current ? 44 : 30}
    maxRows={7}
    reveal={Math.max(
      0,
      packs.findIndex(({ path }) => path === chosenPath),
    )}
    label="Containers"
  >
    {#snippet row(entry)}
      {@const [worst] = worstFirst(editor.findingsWithin(entry.path))}
      <button
        aria-current={entry.path === chosenPath}
        style:padding-left="{10 + entry.depth * 20}px"
        onclick={() => route.set({ pack: entry.path })}
      >
        <strong>{entry.name}</strong>
        <span class="grow summary">{summary(entry)}</span>
        <span class="muted small">
          {joined([entry.pack.tag && 'RFID', entry.pack.weight && `${entry.pack.weight} lb`], ' · ')}
        </span>
        {#if worst}<span class="row {worst.severity}"><Icon name={worst.severity} /></span>{/if}
      </button>
    {/snippet}
  </VirtualList>
</div>

<style>
  .tree {
    border: 1px solid var(--line);
    border-radius: var(--radius);
    overflow: hidden;
  }
  button {
    gap: 12px;
    width: 100%;
    height: 100%;
    min-height: 0;
    border: 0;
    border-radius: 0;
    outline-offset: -2px;
    font-weight: 400;
    text-align: left;
  }
  button[aria-current='true'] {
    background: var(--chosen);
  }
  .summary {
    max-height: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  @media (max-width: 700px) {
    .summary {
      max-height: 2.8em;
      white-space: normal;
    }
  }
</style>
