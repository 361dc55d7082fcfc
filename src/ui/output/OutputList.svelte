<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { withSourceApart } from '../../model/finding';
  import { counted } from '../../model/values/text';
  import { useEditor } from '../editor/editor.svelte';
  import Icon from '../parts/Icon.svelte';
  import { shop } from '../steps/shop.svelte';
  import type { Report, OutputStatus } from '../worker/check-document';
  import { chooseOutput } from './actions';

  const { report }: { report: Report } = $props();
  const editor = useEditor();
  const { outputs, standings, chosen, steps, isOverview } = $derived(report);

  /** It starts open when a link names an output that no step shows. */
  let isOpen = $state(untrack(() => ![...steps.parts, steps.wawf].some((one) => one?.id === chosen.id)));

  $effect(() => {
    editor.showsEveryOutput = isOpen;
  });

  let list = $state<HTMLElement>();

  async function toggle(): Promise<void> {
    isOpen = !isOpen;
    await tick();
    if (isOpen) list?.scrollIntoView({ block: 'nearest' });
  }

  /** A WAWF file for a route that the shop does not use. Its errors, such as missing settings, are not shown. */
  const isForOthers = ({ isWawfFile, id, errors }: OutputStatus): boolean =>
    isWawfFile && errors > 0 && !shop.routes.includes(id === 'udf' ? 'sftp' : 'edi');

  function standing(output: OutputStatus): string {
    const { id, errors, warnings, lacks = '' } = output;
    if (isForOthers(output)) return `For shops that send by ${id === 'udf' ? 'SFTP' : 'EDI'}`;
    return errors
      ? withSourceApart(lacks).text
      : warnings
        ? `Ready, ${counted(warnings, 'warning')}`
        : 'Ready';
  }

  function tone(output: OutputStatus): string {
    if (!output.errors && !output.warnings) return 'good';
    if (!editor.hasAsked || isForOthers(output) || (output.isWawfFile && !shop.sendsFiles)) return 'muted';
    return output.errors ? 'error' : 'warning';
  }
</script>

<button class="more" aria-expanded={isOpen} onclick={toggle}>
  <Icon name={isOpen ? 'up' : 'down'} />More outputs
</button>
<nav bind:this={list} aria-label="Choose an output" hidden={!isOpen}>
  {#each outputs as output, i (output.id)}
    {@const checked = standings?.[i]}
    {#if output.group !== outputs[i - 1]?.group}<h2 class="caption">{output.group}</h2>{/if}
    <button
      aria-current={!isOverview && output.id === chosen.id}
      title={checked?.lacks}
      onclick={() => chooseOutput(editor, output.id)}
    >
      <span>{output.title}</span>
      <span class="small clip {checked ? tone(checked) : 'muted'}">
        {checked ? standing(checked) : 'Checking…'}
      </span>
    </button>
  {/each}
</nav>

<style>
  button {
    width: 100%;
    border: 0;
    outline-offset: -2px;
  }
  .more {
    justify-content: start;
    gap: 12px;
    min-height: 38px;
    padding: 0 15px;
    border-radius: 0;
  }
  nav {
    padding: 0 6px 12px;
  }
  h2 {
    padding: 7px 8px 2px;
    font-size: 11px;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }
  nav button {
    justify-content: space-between;
    gap: 12px;
    min-height: 26px;
    padding: 0 8px;
    font-size: 13px;
  }
  button[aria-current='true'] {
    background: var(--chosen);
  }
  .small {
    font-weight: 400;
  }
  @media (max-width: 700px) {
    nav button {
      text-align: left;
    }
    .small {
      text-align: right;
    }
  }
</style>
