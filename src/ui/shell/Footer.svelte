<script lang="ts">
  import IconButton from '../parts/IconButton.svelte';
  import { printPrompt } from '../print/prompt.svelte';
  import PromptCard from '../print/PromptCard.svelte';
  import { messages, type Message } from './messages.svelte';
  import { work } from './work.svelte';

  const isWorking = $derived(!!work.current);
  /** Quick work finishes before anything shows. */
  let isSlow = $state(false);
  $effect(() => {
    isSlow = false;
    const timer = isWorking ? setTimeout(() => (isSlow = true), 400) : undefined;
    return () => clearTimeout(timer);
  });

  function act({ action }: Message): unknown {
    messages.dismiss();
    return action?.run();
  }
</script>

<aside aria-label="Messages" aria-live="polite">
  {#if work.current && isSlow}
    <div class="card">
      <span>{work.current.title}</span>
      {#if work.current.fraction === undefined}
        <progress aria-label="Progress"></progress>
      {:else}
        <progress aria-label="Progress" value={work.current.fraction}></progress>
      {/if}
      <button onclick={() => work.cancel()}>Cancel</button>
    </div>
  {/if}
  {#if printPrompt.current && !printPrompt.places.has(printPrompt.current.place ?? '')}
    <div class="prompt"><PromptCard prompt={printPrompt.current} /></div>
  {/if}
  {#if messages.current}
    {@const message = messages.current}
    <div class="card" class:error={message.isError} role={message.isError ? 'alert' : 'status'}>
      <span class="grow">{message.text}</span>
      {#if message.action}<button onclick={() => act(message)}>{message.action.label}</button>{/if}
      <IconButton icon="close" label="Dismiss" onclick={() => messages.dismiss()} />
    </div>
  {/if}
</aside>

<style>
  aside {
    position: fixed;
    z-index: 5;
    bottom: 44px;
    right: 14px;
    display: grid;
    gap: 8px;
    max-width: min(560px, 100vw - 28px);
  }
  .card {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 8px 8px 8px 14px;
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }
  .prompt {
    border-radius: var(--radius);
    box-shadow: var(--shadow);
  }
  .error {
    border-color: var(--error);
  }
  /* Clear of the bars that lie under the thumb. */
  @media (pointer: coarse), (max-width: 700px) {
    aside {
      bottom: 70px;
    }
  }
  @media (max-width: 700px) {
    aside {
      right: 10px;
      left: 10px;
      max-width: none;
    }
    .card {
      gap: 6px;
      padding-block: 4px;
    }
    progress {
      flex: 1;
      min-width: 40px;
    }
  }
</style>
