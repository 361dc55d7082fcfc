<!-- What came back from WAWF, recorded on the document. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { useEditor } from '../editor/editor.svelte';
  import { paying } from '../payments/paying.svelte';

  const { isCurrent, children }: { isCurrent: boolean; children: Snippet } = $props();

  const editor = useEditor();
  const { entered, answer, invoice, paid, isLocked } = $derived(editor.state);
  const entryId = $derived(entered?.entryId);

  let reason = $state<string>();

  async function reject(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    await editor.record({ kind: 'rejected', entryId, note: reason?.trim() });
    reason = undefined;
  }
</script>

{#if reason === undefined}
  {#if invoice && !paid && isLocked}
    <button class:primary={isCurrent} onclick={() => (paying.documentId = editor.id)}>Mark paid</button>
  {:else if paid}
    <button class="quiet" onclick={() => (paying.documentId = editor.id)}>Add a payment or a reversal</button>
  {/if}
  {@render children()}
  {#if isLocked && !paid}
    {#if !answer}<button class="quiet" onclick={() => editor.record({ kind: 'accepted', entryId })}>
        Accepted
      </button>{/if}
    <button class="quiet" onclick={() => (reason = '')}>Rejected</button>
  {/if}
  {#if entryId && !isLocked && entered?.sent?.outputId === 'copy-sheet'}
    <button class="quiet" onclick={() => editor.record({ kind: 'voided', names: [entryId] })}>
      I voided it in WAWF
    </button>
  {/if}
{:else}
  <form class="row bottom grow" onsubmit={reject}>
    <label class="stacked grow">
      <span class="caption">Why it was rejected</span>
      <input
        placeholder="The reason from WAWF's e-mail"
        bind:value={reason}
        {@attach (input) => input.focus()}
      />
    </label>
    <button class="primary">Record the rejection</button>
    <button type="button" class="quiet" onclick={() => (reason = undefined)}>Cancel</button>
  </form>
{/if}

<style>
  label {
    flex-basis: 100%;
  }
</style>
