<script lang="ts">
  import type { PackLevel } from '../../model/codes/transport';
  import { Refusal } from '../../model/finding';
  import { canOwnTags } from '../../model/identifiers/rfid';
  import {
    addPack,
    dealUnpacked,
    movePacks,
    unpackAll,
    withStoredPacking,
  } from '../../model/shipping/packing/edit';
  import { namedPacks } from '../../model/shipping/packing/names';
  import { untaggedCount, withTags } from '../../model/shipping/packing/tagged';
  import { tallyPacking } from '../../model/shipping/packing/tally';
  import { takeTagSerials } from '../../store/counters';
  import { useEditor } from '../editor/editor.svelte';
  import { elementId } from '../editor/field-navigation';
  import FindingList from '../parts/FindingList.svelte';
  import Icon from '../parts/Icon.svelte';
  import { useScanner } from '../scan/scanner.svelte';
  import { route } from '../shell/route.svelte';
  import { settings } from '../shell/settings.svelte';
  import LinePacking from './LinePacking.svelte';
  import PackCard from './PackCard.svelte';
  import PackTree from './PackTree.svelte';
  import { repack } from './repack';
  import UnpackedCard from './UnpackedCard.svelte';

  const editor = useEditor();
  const scanner = useScanner();
  const packs = $derived(namedPacks(withStoredPacking(editor.document).packs));
  const tallies = $derived(tallyPacking(editor.document));
  const chosen = $derived(packs.find(({ path }) => path === route.get('pack')) ?? packs[0]);
  const findings = $derived(
    editor.findingsAt('packs').concat(editor.findings.filter(({ field }) => field.includes('.contents.'))),
  );
  const looseBoxes = $derived(
    packs.filter(({ depth, pack }) => !depth && pack.level !== 'pallet').map(({ path }) => path),
  );
  const hasUnnamedPlaces = $derived(
    tallies.some(({ remaining, unpacked }) => remaining.lt(unpacked.length) && unpacked.length),
  );

  $effect(() => {
    scanner.box = editor.document.packs.length && chosen?.pack.level !== 'pallet' ? chosen?.path : undefined;
    return () => (scanner.box = undefined);
  });

  function add(level: PackLevel): void {
    const { document: shipment, path } = addPack(editor.document, level);
    editor.replace(shipment);
    route.set({ pack: path });
  }

  function palletize(): void {
    const { document: shipment, path } = addPack(editor.document, 'pallet');
    editor.replace(movePacks(shipment, looseBoxes, path).document);
    route.set({ pack: `packs.${editor.document.packs.length - 1}` });
  }

  function restart(isScanning: boolean): void {
    if (isScanning)
      repack(editor, unpackAll(editor.document), 'Everything is unpacked. Scan the items into Box 1.');
    else repack(editor, { ...editor.document, packs: [] }, 'Each line is in one box again.');
    route.set({ pack: '' });
  }

  async function assignTags(): Promise<void> {
    const owner = editor.document.parties.prime.code;
    const count = untaggedCount(editor.document);
    if (!canOwnTags(owner))
      throw new Refusal("A tag carries your CAGE. Enter the prime contractor's code under Parties first.");
    const first = await takeTagSerials(count);
    editor.replace(withTags(editor.document, owner, first, count));
  }
</script>

<LinePacking {tallies} />
<section class="card stack" aria-label="Containers" id={elementId('packs')} tabindex="-1">
  <div class="row tools">
    <h2 class="grow">Containers</h2>
    <button class="quiet small" onclick={() => add('exterior')}><Icon name="add" />Box</button>
    <button class="quiet small" onclick={() => add('pallet')}><Icon name="add" />Pallet</button>
    <button class="quiet small" onclick={() => restart(true)}>Pack by scanning</button>
    <button class="quiet small" disabled={!editor.document.packs.length} onclick={() => restart(false)}>
      Start over
    </button>
  </div>
  <PackTree {packs} chosenPath={chosen?.path} />
  {#if findings.length}<FindingList findings={findings.slice(0, 8)} />{/if}
  <div class="row">
    {#if looseBoxes.length > 1}<button onclick={palletize}>Put the loose boxes on a pallet</button>{/if}
    {#if hasUnnamedPlaces}<button onclick={() => editor.replace(dealUnpacked(editor.document))}>
        Deal out the UIIs and serials in order
      </button>{/if}
    {#if settings.current.rfid && untaggedCount(editor.document)}<button onclick={assignTags}>
        Assign RFID tags
      </button>{/if}
  </div>
</section>
{#if chosen}{#key chosen.path}<PackCard {chosen} {packs} />{/key}{/if}
<UnpackedCard {tallies} {packs} />

<style>
  .tools {
    gap: 0;
    margin: -5px -6px -5px 0;
  }
  @media (max-width: 700px) {
    .tools h2 {
      flex-basis: 100%;
    }
    .tools {
      justify-content: space-between;
    }
  }
  .row:not(:has(*)) {
    display: none;
  }
</style>
