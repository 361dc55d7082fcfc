<!-- An award that came as text, with the line of a value marked. -->
<script lang="ts">
  import { lineAt } from '../../interchange/award/page-text';
  import { decodeText } from '../../interchange/decode';
  import { reveal, type SheetProps } from './sheet';
  import SheetFrame from './SheetFrame.svelte';

  let { file, place, actions, hint, sheet = $bindable() }: SheetProps = $props();

  let lines = $state.raw<string[]>([]);
  $effect(() => void file.bytes().then((bytes) => (lines = decodeText(bytes).text.split('\n'))));

  const marked = $derived(place.text ? lineAt(lines, place) : -1);

  $effect(() => {
    void [place, marked, lines];
    if (sheet) reveal(sheet, sheet.querySelector('mark'));
  });
</script>

<SheetFrame {hint}>
  {#snippet bar()}
    <span class="grow clip muted small">{file.name}</span>
    {@render actions()}
  {/snippet}
  <!-- prettier-ignore -->
  <pre bind:this={sheet}>{#if marked < 0}{lines.join('\n')}{:else}{lines.slice(0, marked).map((line) => `${line}\n`).join('')}<mark>{lines[marked]}</mark>{lines.slice(marked + 1).map((line) => `\n${line}`).join('')}{/if}</pre>
</SheetFrame>

<style>
  pre {
    width: max-content;
    min-width: 100%;
    max-width: 210ch;
    margin: 0;
    padding: 8px;
    background: var(--surface);
    font: 11px/1.35 var(--mono);
    white-space: pre-wrap;
  }
</style>
