<script lang="ts">
  import { tick } from 'svelte';
  import { route } from '../shell/route.svelte';
  import { useEditor } from './editor.svelte';
  import { TABS, tabsOf, type Tab } from './field-navigation';

  const { after }: { after: Tab } = $props();

  const editor = useEditor();
  const tabs = $derived(tabsOf(editor.document));
  const next = $derived(tabs[tabs.indexOf(after) + 1]);

  /** The cursor goes to the first thing left to type, past the company's own address. */
  async function go(tab: Tab): Promise<void> {
    const hasCompany = !!editor.document.parties.prime.code;
    route.set({ tab });
    await tick();
    const inputs = [...document.querySelectorAll<HTMLInputElement>('input[id^="field-"]')].filter(
      ({ id }) => !hasCompany || !id.includes('.prime.'),
    );
    (inputs.find(({ value }) => !value) ?? inputs[0])?.focus();
  }
</script>

{#if next}<div><button onclick={() => go(next)}>Next: {TABS[next]}</button></div>{/if}

<style>
  div {
    text-align: right;
  }
</style>
