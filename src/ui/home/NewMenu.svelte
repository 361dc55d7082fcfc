<script lang="ts">
  import { FORM_TYPES, type FormType } from '../../model/fields/field';
  import Dialog from '../parts/Dialog.svelte';
  import Icon from '../parts/Icon.svelte';
  import { create } from './actions';

  const { isPrimary = true }: { isPrimary?: boolean } = $props();
  const GROUPS: Record<string, FormType[]> = {
    Shipping: ['DD250', 'DD1149', 'DD1348'],
    'Getting paid': ['SF1034', 'PBP', 'CIF', 'SF1443', 'CREDIT', 'SF270'],
  };
  let isOpen = $state(false);
</script>

<span class="split">
  <button class:primary={isPrimary} onclick={() => create()}><Icon name="add" />New</button>
  <button
    class:primary={isPrimary}
    aria-label="Other kinds of document"
    title="Other kinds of document"
    onclick={() => (isOpen = true)}
  >
    <Icon name="down" />
  </button>
</span>
{#if isOpen}
  <Dialog title="New document" width={560} onclose={() => (isOpen = false)}>
    <div class="kinds">
      {#each Object.entries(GROUPS) as [title, forms], i (title)}
        <div>
          <h3 class="caption">{title}</h3>
          {#if !i}<a class="button quiet" data-first href="#/orders">Ship from an order</a>{/if}
          {#each forms as form (form)}<button class="quiet" onclick={() => create(form)}>
              {FORM_TYPES[form]}
            </button>{/each}
        </div>
      {/each}
    </div>
  </Dialog>
{/if}

<style>
  .split {
    display: inline-flex;
  }
  .split > :first-child {
    flex: 1;
    border-radius: var(--radius) 0 0 var(--radius);
  }
  .split > :last-child {
    margin-left: -1px;
    padding: 0 6px;
    border-left-color: var(--line);
    border-radius: 0 var(--radius) var(--radius) 0;
  }
  .kinds {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: start;
    gap: 12px;
  }
  .kinds > div {
    display: grid;
  }
  .kinds .quiet {
    justify-content: start;
  }
  h3 {
    padding: 0 8px 4px;
    text-align: left;
  }
  @media (max-width: 700px) {
    .split {
      flex: auto;
    }
    .kinds {
      grid-template-columns: 1fr;
    }
  }
</style>
