<script lang="ts">
  import type { OutputFile } from '../../outputs/build';
  import { printPrompt, type Prompt } from './prompt.svelte';

  const { prompt }: { prompt: Prompt } = $props();

  async function open(file: OutputFile): Promise<void> {
    const asked = prompt;
    printPrompt.tell(asked, await (await import('./dialog')).openPdf(file));
  }

  const { text, file, note, isFault, answers } = $derived(prompt);
</script>

<div class="callout stack" class:error={isFault} role={isFault ? 'alert' : 'group'} aria-label="Printing">
  <p>{note} <strong>{text}</strong></p>
  <div class="row">
    {#each answers as answer, i (answer)}
      <button
        class:primary={!i}
        onclick={({ detail }) => detail < 2 && printPrompt.answer(answer)}
        {@attach (button) => void (i || button.focus())}
      >
        {answer.label}
      </button>
    {/each}
    {#if file}<button class="quiet" onclick={() => open(file)}>Open the PDF</button>{/if}
  </div>
</div>

<style>
  .stack {
    gap: 6px;
  }
  .row {
    gap: 6px;
  }
  .error button:not(.primary) {
    color: var(--ink);
  }
</style>
