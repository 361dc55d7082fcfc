<script lang="ts" generics="Entry extends Record<string, string>">
  import { entryChanges } from '../../model/document/changes';
  import { storedRow } from '../../model/document/record';
  import type { Fields } from '../../model/fields/field';
  import { searchable } from '../../store/documents/summary';
  import { CONTENTS, versionKey, type LibraryTable } from '../../store/library/contents';
  import { countVersions, keepVersion } from '../../store/versions';
  import Dialog from '../parts/Dialog.svelte';
  import EarlierVersions from '../parts/EarlierVersions.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import { live } from '../parts/live-query.svelte';
  import ValueInput from '../parts/ValueInput.svelte';
  import WrappingList from '../parts/WrappingList.svelte';
  import { messages } from '../shell/messages.svelte';
  import { route } from '../shell/route.svelte';

  interface Props {
    noun: string;
    table: LibraryTable;
    entries: Entry[] | undefined;
    blank: Entry;
    fields: Fields;
    /** The four fields that the list shows. */
    columns: string[];
    keyOf: (entry: Entry) => string;
    save: (entry: Entry) => Promise<unknown>;
    forget: (key: string) => Promise<unknown>;
  }
  const { noun, table, entries, blank, fields, columns, keyOf, save, forget }: Props = $props();

  const term = $derived(searchable(route.get('q')));
  const found = $derived(
    (entries ?? []).filter((entry) => !term || searchable(Object.values(entry).join(' ')).includes(term)),
  );
  let editing = $state.raw<{ key: string; entry: Entry }>();
  const isTaken = $derived(
    !!editing &&
      keyOf(editing.entry) !== editing.key &&
      !!entries?.some((other) => editing && keyOf(other) === keyOf(editing.entry)),
  );

  const versions = $derived(editing?.key ? versionKey(table, editing.key) : '');
  const versionCount = live(
    () => countVersions(versions),
    () => [versions],
  );
  let isShowingVersions = $state(false);

  async function restore(key: string, text: string): Promise<void> {
    const present = entries?.find((entry) => keyOf(entry) === key);
    if (present)
      await keepVersion(versions, CONTENTS[table](present), 'An earlier version was restored in its place.');
    await save({ ...blank, ...storedRow(text) });
    editing = undefined;
  }

  export const add = (): void => void (editing = { key: '', entry: blank });

  async function keep(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!editing) return;
    const { key, entry } = editing;
    await save(entry);
    if (key && key !== keyOf(entry)) await forget(key);
    editing = undefined;
  }

  function close(): void {
    const left = editing;
    editing = undefined;
    const stored = entries?.find((entry) => keyOf(entry) === left?.key) ?? blank;
    if (left && Object.keys(blank).some((name) => left.entry[name] !== stored[name]))
      messages.say(`What you typed for this ${noun} is not saved.`, {
        label: 'Go back to it',
        run: () => (editing = left),
      });
  }

  async function remove(entry: Entry): Promise<void> {
    await forget(keyOf(entry));
    messages.say(`${keyOf(entry)} was removed.`, { label: 'Undo', run: () => save(entry) });
  }
</script>

<div class="card listing">
  <div class="columns caption" aria-hidden="true">
    {#each columns as key (key)}<span>{fields[key]?.caption}</span>{/each}
  </div>
  <WrappingList items={found} rowHeight={40} label="Entries">
    {#snippet row(entry)}
      <div class="columns entry">
        <button class="opener mono clip" onclick={() => (editing = { key: keyOf(entry), entry })}>
          {keyOf(entry)}
        </button>
        {#each columns.slice(1) as key (key)}<span class="clip">{entry[key]}</span>{/each}
        <span class="above">
          <IconButton icon="trash" label="Remove {keyOf(entry)}" onclick={() => remove(entry)} />
        </span>
      </div>
    {/snippet}
  </WrappingList>
  {#if entries && !found.length}<p class="muted none">
      {term ? 'Nothing matches.' : `Each ${noun} that you import or type is remembered here.`}
    </p>{/if}
</div>

{#if editing}
  {@const { key, entry } = editing}
  <Dialog title={key || `New ${noun}`} width={640} onclose={close}>
    <form class="stack" onsubmit={keep}>
      <div class="fields" {@attach (box) => void setTimeout(() => box.querySelector('input')?.focus())}>
        {#each Object.keys(blank) as name (name)}
          {@const field = fields[name]}
          {#if field}<ValueInput
              id="entry-{name}"
              {field}
              value={entry[name] ?? ''}
              size={field.kind === 'lines' || field.kind === 'text' ? 'wide' : undefined}
              onvalue={(value, also) => (editing = { key, entry: { ...entry, ...also, [name]: value } })}
            />{/if}
        {/each}
      </div>
      <div class="row">
        <button class="primary" disabled={!keyOf(entry) || isTaken}>Save</button>
        {#if key && versionCount.current}<button
            type="button"
            class="quiet"
            onclick={() => (isShowingVersions = true)}
          >
            Earlier versions
          </button>{/if}
        {#if isTaken}<span class="warning small">{keyOf(entry)} is in the library already.</span>{/if}
      </div>
    </form>
  </Dialog>
  {#if isShowingVersions}
    <EarlierVersions
      key={versions}
      changesTo={(text) => entryChanges(fields, entry, { ...blank, ...storedRow(text) })}
      onrestore={(text) => restore(key, text)}
      onclose={() => (isShowingVersions = false)}
    />
  {/if}
{/if}

<style>
  .columns {
    grid-template-columns: 1fr 1.6fr 1.6fr 1fr 32px;
  }
  @media (pointer: coarse), (max-width: 700px) {
    .columns {
      grid-template-columns: 1fr 1.6fr 1.6fr 1fr 44px;
    }
  }
  @media (max-width: 700px) {
    .columns {
      grid-template-columns: minmax(0, 1fr) 44px;
    }
    .entry > * {
      grid-column: 1;
    }
    .entry > .above {
      grid-area: 1 / 2 / span 4;
    }
  }
</style>
