<script lang="ts">
  import type { ComponentProps, Snippet } from 'svelte';
  import type { Field, Fields } from '../../model/fields/field';
  import { useEditor } from './editor.svelte';
  import FieldInput from './FieldInput.svelte';
  import { isCommon, isUsed } from './visibility';

  interface Props {
    title: string;
    fields: Fields;
    /** The path of the row that holds them, with its dot. */
    prefix?: string;
    /** What differs from the catalogue for a field's input. */
    inputs?: Record<string, Partial<ComponentProps<typeof FieldInput>>>;
    actions?: Snippet;
    /** Inputs that are not in the catalogue, after the others. */
    moreFields?: Snippet<[boolean]>;
    /** Shown after the fields, and told whether the rare ones are open. */
    children?: Snippet<[boolean]>;
  }
  const { title, fields, prefix = '', inputs = {}, actions, moreFields, children }: Props = $props();

  const editor = useEditor();
  let isOpen = $state(false);
  /** A field stays while the cursor is in it, even when it has just been emptied. */
  let focused = $state('');

  const isEveryday = ([key, field]: [string, Field]): boolean =>
    isCommon(field, editor.form) && !editor.isSpare(prefix + key);

  function isShown([key, field]: [string, Field]): boolean {
    const path = prefix + key;
    return (
      isEveryday([key, field]) ||
      !!editor.text(path) ||
      focused.endsWith(`-${path}`) ||
      editor.wanted === path ||
      editor.findingsAt(path).some(({ severity }) => severity !== 'notice')
    );
  }
  const folded = $derived(
    Object.entries(fields).filter((entry) => isUsed(entry[1], editor.form) && !isShown(entry)),
  );
  // Common fields come first, so that opening the rest moves nothing.
  const shown = $derived(
    Object.entries(fields)
      .filter((entry) => isShown(entry) || (isOpen && isUsed(entry[1], editor.form)))
      .sort((a, b) => Number(isEveryday(b)) - Number(isEveryday(a))),
  );
</script>

{#if shown.length || folded.length}
  <section
    class="card stack"
    aria-label={title}
    onfocusin={({ target }) => (focused = (target as HTMLElement).id)}
  >
    <div class="row heading">
      <h2 class="grow">{title}</h2>
      {#if folded.length || isOpen}
        <button class="quiet small" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
          {isOpen ? 'Fewer fields' : 'More fields'}
        </button>
      {/if}
      {@render actions?.()}
    </div>
    {#if shown.length}
      <div class="fields">
        {#each shown as [key] (key)}<FieldInput path={prefix + key} {...inputs[key]} />{/each}
        {@render moreFields?.(isOpen)}
      </div>
    {/if}
    {@render children?.(isOpen)}
  </section>
{/if}

<style>
  .heading {
    margin: -5px -6px -6px 0;
    min-height: 30px;
  }
</style>
