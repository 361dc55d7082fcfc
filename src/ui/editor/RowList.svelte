<script lang="ts">
  import { SHAPES, newRow, type ListName } from '../../model/document/record';
  import FindingList from '../parts/FindingList.svelte';
  import Icon from '../parts/Icon.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import { useEditor } from './editor.svelte';
  import FieldInput from './FieldInput.svelte';
  import { elementId, goToField } from './field-navigation';

  interface Props {
    /** The path of a short list of rows, such as a line's ACRNs. */
    path: string;
    /** What one row is called. */
    noun: string;
    isOffered?: boolean;
    /** What a new row holds. */
    starting?: Record<string, string>;
  }
  const { path, noun, isOffered = true, starting = {} }: Props = $props();

  const editor = useEditor();
  const name = $derived(path.split('.').at(-1) as ListName);
  const fields = $derived(Object.entries(SHAPES[name].fields));
  const count = $derived(editor.list(path).length);
  const findings = $derived(editor.findingsWithin(path));

  function add(): void {
    editor.append(path, [newRow(name, starting)]);
    void goToField(editor, `${path}.${count - 1}.${fields.find(([key]) => !starting[key])?.[0]}`);
  }
</script>

{#if count || isOffered || findings.length}
  <div class="list" id={elementId(path)} tabindex="-1">
    {#if count}
      <div class="rows" style:--columns={fields.length}>
        {#each fields as [key, field] (key)}<span class="caption">{field.caption}</span>{/each}
        <span></span>
        {#each { length: count }, i (i)}
          {#each fields as [key, field] (key)}<div class="cell" data-label={field.caption}>
              <FieldInput bare path="{path}.{i}.{key}" />
            </div>{/each}
          <IconButton icon="close" label="Remove {noun} {i + 1}" onclick={() => editor.remove(path, i)} />
        {/each}
      </div>
    {/if}
    {#if findings.length}<FindingList {findings} />{/if}
    {#if name !== 'unknown'}<div>
        <button class="quiet small" onclick={add}><Icon name="add" />Add {noun}</button>
      </div>{/if}
  </div>
{/if}

<style>
  .list {
    display: grid;
    gap: 4px;
  }
  .rows {
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr)) 32px;
    gap: 3px 8px;
    align-items: end;
  }
  @media (pointer: coarse), (max-width: 700px) {
    .rows {
      grid-template-columns: repeat(var(--columns), minmax(0, 1fr)) 44px;
    }
  }
  @media (max-width: 700px) {
    /* A row's fields stand one below the other, with its Remove beside the last. */
    .rows {
      grid-template-columns: minmax(0, 1fr) 44px;
      column-gap: 0;
    }
    .rows > span {
      display: none;
    }
    .cell {
      grid-column: 1;
    }
    .cell::before {
      color: var(--muted);
      font-size: 12px;
      font-weight: 500;
      content: attr(data-label);
    }
    .rows > :global(button + .cell) {
      margin-top: 8px;
      padding-top: 6px;
      border-top: 1px solid var(--line);
    }
  }
</style>
