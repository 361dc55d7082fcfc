<!-- What an award says of some lines that no field holds. Lines that say the same are shown once. -->
<script lang="ts">
  import { passagesIn } from '../../model/document/award-words';
  import { lineKey } from '../../model/document/paths';
  import type { Line } from '../../model/document/record';
  import { groupedBy } from '../../model/values/groups';
  import { counted, joined, listed } from '../../model/values/text';
  import PageLink from '../pages/PageLink.svelte';

  interface Props {
    lines: Line[];
    keys: ('awardOnItem' | 'awardOnPacking' | 'awardOnShipping')[];
    isOpen?: boolean;
  }

  const { lines, keys, isOpen = true }: Props = $props();

  const MOST_SHOWN = 20;
  const textOf = (line: Line): string =>
    joined(
      keys.map((key) => line[key]),
      '\n',
    );
  const groups = $derived(groupedBy(lines.filter(textOf), textOf));
</script>

{#if groups.length}
  <details open={isOpen}>
    <summary>The award also says</summary>
    {#each groups.slice(0, MOST_SHOWN) as group, i (i)}
      {#each passagesIn(textOf(group[0])) as { page, lines: words }, j (j)}
        <blockquote>
          <p class="mono small">{words.join('\n')}</p>
          <span class="muted small">
            {#if lines.length > 1}
              {group.length > 1 ? 'Lines' : 'Line'} {listed(group.slice(0, MOST_SHOWN).map(lineKey))}.
            {/if}
            {#if page}<PageLink
                source={{ page: Number(page), text: words.slice(0, MOST_SHOWN).join(' / ') }}
              />{/if}
          </span>
        </blockquote>
      {/each}
    {/each}
    {#if groups.length > MOST_SHOWN}<p class="muted small">
        {counted(groups.length - MOST_SHOWN, 'other line')} say more, under their own fields.
      </p>{/if}
  </details>
{/if}

<style>
  blockquote {
    margin: 6px 0 0;
    padding-left: 10px;
    border-left: 3px solid var(--line);
  }
  p {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
