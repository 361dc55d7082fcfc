<script lang="ts">
  import { counted } from '../../model/text';
  import { useEditor } from '../editor/editor.svelte';
  import { route } from '../shell/route.svelte';
  import type { Standing } from '../worker/inspect';

  const { outputs, chosenId }: { outputs: Standing[]; chosenId: string } = $props();
  const editor = useEditor();

  function choose(id: string): void {
    editor.options = { ...editor.options, onlyLabel: undefined };
    route.set({ output: id, page: '' });
  }

  const standing = ({ errors, warnings, lacks }: Standing): string =>
    errors ? (lacks ?? '') : warnings ? `Ready, ${counted(warnings, 'warning')}` : 'Ready';
</script>

<nav aria-label="Choose an output">
  {#each outputs as output, i (output.id)}
    {#if output.group !== outputs[i - 1]?.group}<h2 class="caption">{output.group}</h2>{/if}
    <button aria-current={output.id === chosenId} title={output.lacks} onclick={() => choose(output.id)}>
      <span class="clip">{output.title}</span>
      <span class="small clip {output.errors ? 'error' : output.warnings ? 'warning' : 'good'}">
        {standing(output)}
      </span>
    </button>
  {/each}
</nav>

<style>
  nav {
    flex: none;
    width: 190px;
    padding: 0 6px 12px;
    border-right: 1px solid var(--line);
    overflow: hidden auto;
  }
  h2 {
    padding: 9px 8px 2px;
    font-size: 11px;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }
  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0;
    width: 100%;
    padding: 4px 8px;
    border: 0;
    line-height: 1.25;
    text-align: left;
  }
  button[aria-current='true'] {
    background: var(--chosen);
  }
  .small {
    font-weight: 400;
  }
</style>
