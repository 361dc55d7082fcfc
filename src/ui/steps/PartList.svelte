<script lang="ts">
  import { skippedPartsOf } from '../../model/settings';
  import { counted, withCommas } from '../../model/values/text';
  import type { PartStanding } from '../../outputs/steps/print';
  import { useEditor } from '../editor/editor.svelte';
  import { chooseOutput } from '../output/actions';
  import Icon from '../parts/Icon.svelte';
  import { settings } from '../shell/settings.svelte';
  import FieldLink from './FieldLink.svelte';
  import { inSentence } from './wording';

  interface Props {
    parts: PartStanding[];
    /** Whether each part that is not ready says why. */
    explains: boolean;
    onagain: (stock: string) => void;
  }
  const { parts, explains, onagain }: Props = $props();

  const editor = useEditor();
  const stocks = $derived([...new Set(parts.map(({ stock }) => stock))]);
  const skipped = $derived(skippedPartsOf(settings.current));

  const toggle = (id: string): void =>
    settings.change({
      skippedParts: skipped.includes(id) ? skipped.filter((other) => other !== id) : [...skipped, id],
    });

  function amount({ isLabels, isChosen, count, dueCount }: PartStanding): string {
    if (!isLabels) return counted(count, 'copy', 'copies');
    return isChosen && dueCount && dueCount < count
      ? `${withCommas(dueCount)} of ${withCommas(count)}`
      : withCommas(count);
  }
</script>

{#each stocks as stock (stock)}
  {@const own = parts.filter((part) => part.stock === stock)}
  <div>
    <div class="stock">
      <h3 class="caption grow">{stock}</h3>
      {#if own.some(({ wasPrinted, isChosen, blocker }) => wasPrinted && isChosen && !blocker)}
        <button class="lead small" aria-label="Print again on {stock}" onclick={() => onagain(stock)}>
          Print again
        </button>
      {/if}
    </div>
    <ul>
      {#each own as part (part.id)}
        {@const { id, title, blocker, isChosen } = part}
        <li>
          <input
            type="checkbox"
            aria-label="Include the {inSentence(title)}"
            checked={!skipped.includes(id)}
            onchange={() => toggle(id)}
          />
          <button
            class="name clip"
            aria-label="Preview the {inSentence(title)}"
            aria-current={editor.report?.chosen.id === id}
            onclick={() => chooseOutput(editor, id)}
          >
            {title}
          </button>
          {#if blocker}
            {#if explains && isChosen}
              <span class="small {editor.hasAsked ? 'warning' : 'muted'}">Left out</span>
              <p class="small"><FieldLink {...blocker} /></p>
            {/if}
          {:else}
            <span class="amount" class:muted={!isChosen}>
              {#if part.wasPrinted && !part.dueCount}
                <span class="good"><Icon name="good" /><span class="unseen">Printed:</span></span>
              {/if}
              {amount(part)}
            </span>
          {/if}
        </li>
      {/each}
    </ul>
  </div>
{/each}

<style>
  .stock,
  .amount,
  .good {
    position: relative;
    display: flex;
    align-items: center;
    gap: 4px;
    font-variant-numeric: tabular-nums;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: grid;
    grid-template-columns: 16px minmax(0, 1fr) auto;
    align-items: center;
    gap: 0 4px;
  }
  .name {
    display: block;
    min-height: 24px;
    padding: 0 5px;
    border: 0;
    font-weight: 400;
    text-align: left;
  }
  .name[aria-current='true'] {
    font-weight: 600;
  }
  p {
    grid-column: 2 / -1;
    padding: 0 0 3px 5px;
  }
</style>
