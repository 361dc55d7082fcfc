<script lang="ts">
  import { allContainers, allPacks, piecesOf } from '../../model/shipping/packing/containers';
  import { addPack, idsIn, movePacks, removePack } from '../../model/shipping/packing/edit';
  import type { NamedPack } from '../../model/shipping/packing/names';
  import { decimal, roundedUp, sum } from '../../model/values/decimal';
  import { useEditor } from '../editor/editor.svelte';
  import FieldInput from '../editor/FieldInput.svelte';
  import Icon from '../parts/Icon.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import { useScanner } from '../scan/scanner.svelte';
  import { route } from '../shell/route.svelte';
  import { settings } from '../shell/settings.svelte';
  import PortionMover from './PortionMover.svelte';
  import { repack } from './repack';
  import WeightInput from './WeightInput.svelte';

  const { chosen, packs }: { chosen: NamedPack; packs: NamedPack[] } = $props();

  const HOLDERS: Record<string, string[]> = {
    exterior: ['pallet'],
    intermediate: ['exterior'],
    unit: ['exterior', 'intermediate'],
  };

  const editor = useEditor();
  const scanner = useScanner();
  const { pack, path, name } = $derived(chosen);
  const isStored = $derived(editor.document.packs.length > 0);
  /** Until the packing is changed, a box's weight and cube are its line's. */
  const container = $derived(allContainers(piecesOf(editor.document))[packs.indexOf(chosen)]);
  const parent = $derived(path.replace(/\.?packs\.\d+$/, ''));
  const holders = $derived(packs.filter((other) => HOLDERS[pack.level]?.includes(other.pack.level)));

  function place(inside: string): void {
    const { document: shipment, moved } = movePacks(editor.document, [path], inside);
    editor.replace(shipment);
    route.set({ pack: allPacks(shipment.packs).find((entry) => entry.pack === moved)?.path ?? '' });
  }

  function addIntermediate(): void {
    const added = addPack(editor.document, 'intermediate', path);
    editor.replace(added.document);
    route.set({ pack: added.path });
  }
</script>

<section class="card stack" aria-label={name}>
  <div class="row head">
    <h2>{name}</h2>
    <span class="grow muted small">
      {#if scanner.box === path}Scanned items go in here.{/if}
    </span>
    {#if pack.level === 'exterior'}<button class="quiet small" onclick={addIntermediate}>
        <Icon name="add" />Intermediate
      </button>{/if}
    <IconButton
      icon="trash"
      label="Remove {name}"
      onclick={() => repack(editor, removePack(editor.document, path), `Removed ${name}.`)}
    />
  </div>
  <div class="fields">
    {#if container && (pack.level === 'exterior' || pack.level === 'pallet')}
      <WeightInput piece={container} caption="Weight (lb)" />
      <FieldInput path="{container.path}.cube" placeholder={roundedUp(container.cube)} />
      {#if isStored}<FieldInput path="{path}.dimensions" placeholder="L x W x H" />{/if}
    {/if}
    {#if holders.length}
      <label class="stacked">
        <span class="caption">{pack.level === 'exterior' ? 'On' : 'In'}</span>
        <select value={parent} onchange={({ currentTarget }) => place(currentTarget.value)}>
          {#if pack.level === 'exterior' || !parent}<option value="">No pallet</option>{/if}
          {#each holders as holder (holder.path)}<option value={holder.path}>{holder.name}</option>{/each}
        </select>
      </label>
    {/if}
    {#if isStored && (pack.tag || (settings.current.rfid && pack.level !== 'intermediate'))}<div class="full">
        <FieldInput path="{path}.tag" />
      </div>{/if}
  </div>
  {#each pack.contents.slice(0, 50) as content, i (`${i} ${content.clin} ${content.quantity}`)}
    {@const ids = idsIn(content, editor.document)}
    <PortionMover
      portion={{
        clin: content.clin,
        ids,
        quantity: decimal(content.quantity) ?? sum([decimal(String(ids.length))]),
      }}
      from={path}
      {packs}
    />
  {/each}
</section>

<style>
  .head {
    margin: -5px -6px -5px 0;
  }
  .fields {
    grid-template-columns: repeat(auto-fill, minmax(118px, 1fr));
  }
</style>
