<script lang="ts">
  import { newRow, type Line, type Item } from '../../model/document/record';
  import { itemsFrom, rangeOnOffer } from '../../model/shipping/item-runs';
  import { serialOf, idOf } from '../../model/shipping/items';
  import { withValue } from '../../model/document/paths';
  import { withCommas, counted, joined } from '../../model/values/text';
  import { device } from '../parts/device';
  import Dialog from '../parts/Dialog.svelte';
  import FindingList from '../parts/FindingList.svelte';
  import Icon from '../parts/Icon.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import VirtualList from '../parts/VirtualList.svelte';
  import { withItemRenamed, withoutItem } from '../../model/shipping/packing/follow-lines';
  import AddItems from './AddItems.svelte';
  import { useEditor } from './editor.svelte';
  import FieldInput from './FieldInput.svelte';
  import { elementId, goToField } from './field-navigation';
  import RowList from './RowList.svelte';

  const { lineIndex }: { lineIndex: number } = $props();

  const editor = useEditor();
  const path = $derived(`lines.${lineIndex}.items`);
  const line = $derived(editor.document.lines[lineIndex] as Line);
  const findings = $derived(editor.findingsWithin(path));
  const [wantedRow, wantedKey] = $derived(
    editor.wanted.startsWith(`${path}.`) ? editor.wanted.split('.').slice(3) : [],
  );

  /** The item whose rarer fields are open. */
  let opened = $derived(
    wantedRow && wantedKey !== 'uii' && wantedKey !== 'serial' ? Number(wantedRow) : undefined,
  );

  function add(): void {
    editor.append(path, [newRow('items')]);
    void goToField(editor, `${path}.${line.items.length - 1}.uii`);
  }

  const follow = (before: string, id: string): void =>
    editor.show(withItemRenamed(editor.document, lineIndex, before, id));
  const range = $derived(rangeOnOffer(line));

  function expand({ index, spaced }: NonNullable<typeof range>): void {
    const serials = itemsFrom(spaced, 'serial', line, editor.document).map(({ serial }) => ({
      ...(line.items[index] as Item),
      serial,
    }));
    const items = [...line.items.slice(0, index), ...serials, ...line.items.slice(index + 1)];
    const before = line.items[index]?.serial ?? '';
    editor.replace(withItemRenamed(withValue(editor.document, path, items), lineIndex, before, ''));
  }

  let isAddingMany = $state(false);
  /** Outlasts its dialog, so that closing that loses nothing. */
  let typedItems = $state('');

  function close(): void {
    opened = undefined;
    editor.wanted = '';
  }
</script>

<section class="card stack" aria-label="UIIs and serial numbers">
  <div class="row">
    <h2 class="grow">
      UIIs and serial numbers <span class="muted">
        {line.items.length ? `(${withCommas(line.items.length)})` : ''}
      </span>
    </h2>
    <button id={elementId(path)} class="quiet small" onclick={add}><Icon name="add" />Add one</button>
    <button class="quiet small" onclick={() => (isAddingMany = true)}>
      <Icon name="add" />Add a run or a list
    </button>
  </div>
  {#if !line.items.length}<p class="muted small">
      To add by scanner, scan the item's mark with no field selected.
    </p>{/if}
  {#if line.items.length}
    <div>
      <div class="item caption" aria-hidden="true">
        <span></span><span>UII</span><span>Serial number</span>
      </div>
      <VirtualList
        items={line.items}
        rowHeight={40}
        phoneRowHeight={104}
        maxRows={device.isPhone.current ? 4 : 8}
        reveal={wantedRow ? Number(wantedRow) : undefined}
        label="Items"
      >
        {#snippet row(item, i)}
          <div class="item">
            <span class="muted small number">{i + 1}</span>
            <FieldInput
              bare
              path="{path}.{i}.uii"
              label="UII {i + 1}"
              placeholder={device.isPhone.current ? 'UII' : undefined}
              oncommit={(uii, before) => follow(before || item.serial, uii || item.serial)}
            />
            <FieldInput
              bare
              path="{path}.{i}.serial"
              label="Serial number {i + 1}"
              oncommit={(serial, before) => item.uii || follow(before, serial)}
              placeholder={serialOf(item, line, editor.document) ||
                (device.isPhone.current ? 'Serial number' : '')}
            />
            <button
              class="quiet small"
              aria-label="Details of item {i + 1}"
              title="Type, condition and embedded items"
              onclick={() => (opened = i)}
            >
              {#if item.embedded.length}+{item.embedded.length}{:else}<Icon name="more" />{/if}
            </button>
            <IconButton
              icon="close"
              label="Remove item {i + 1}"
              onclick={() =>
                editor.replaceAndSay(
                  withoutItem(editor.document, lineIndex, i),
                  joined(
                    [
                      `Removed ${idOf(item) || 'a blank item'}`,
                      item.embedded.length > 0 && counted(item.embedded.length, 'embedded item'),
                    ],
                    ' and ',
                  ) + '.',
                )}
            />
          </div>
        {/snippet}
      </VirtualList>
    </div>
  {/if}
  {#if findings.length}<FindingList
      findings={findings.slice(0, 10)}
      onpick={({ field }) => goToField(editor, field)}
    />{/if}
  {#if range}
    <div>
      <button onclick={() => expand(range)}>
        Make it the range {range.spaced} ({withCommas(range.count)} serials)
      </button>
    </div>
  {/if}
</section>

{#if isAddingMany}<AddItems {lineIndex} bind:text={typedItems} onclose={() => (isAddingMany = false)} />{/if}
{#if opened !== undefined && line.items[opened]}
  <Dialog title="Item {line.items[opened]?.uii || opened + 1}" width={820} onclose={close}>
    <div class="fields">
      <FieldInput path="{path}.{opened}.type" />
      <FieldInput path="{path}.{opened}.partNumber" />
      <FieldInput path="{path}.{opened}.condition" />
      {#if editor.form === 'DD1149' || line.items[opened]?.isRejected}<FieldInput
          path="{path}.{opened}.isRejected"
        />{/if}
    </div>
    <RowList path="{path}.{opened}.embedded" noun="embedded item" />
  </Dialog>
{/if}

<style>
  .item.caption {
    height: auto;
  }
  .row {
    margin: -5px -6px -5px 0;
  }
  .item {
    display: grid;
    grid-template-columns: 30px minmax(0, 5fr) minmax(0, 3fr) 32px 32px;
    align-items: center;
    gap: 5px;
    height: 100%;
  }
  @media (pointer: coarse), (max-width: 700px) {
    .item {
      grid-template-columns: 30px minmax(0, 5fr) minmax(0, 3fr) 44px 44px;
    }
  }
  @media (max-width: 700px) {
    h2.grow {
      flex-basis: 100%;
      padding-top: 5px;
    }
    .item.caption {
      display: none;
    }
    /* The UII has a line to itself. */
    .item {
      grid-template-columns: auto minmax(0, 1fr) 44px 44px;
      align-content: center;
      gap: 3px 5px;
      border-top: 1px solid var(--line);
    }
    .item > :global(:nth-child(2)) {
      grid-area: 1 / 1 / auto / -1;
    }
  }
</style>
