<script lang="ts">
  import { lineKey, withValue } from '../../model/document/paths';
  import type { ContractDocument } from '../../model/document/record';
  import { loadsIn, piecesOf, type Container } from '../../model/shipping/packing/containers';
  import { withStoredPacking } from '../../model/shipping/packing/edit';
  import { withoutLine } from '../../model/shipping/packing/follow-lines';
  import { boxSizeOf } from '../../model/shipping/packing/follow-quantity';
  import { pieceNames, weightPath, withLikeBoxesFilled } from '../../model/shipping/packing/weights';
  import { hasNoGoodsYet, isGoods, isZeroLot } from '../../model/shipping/shipment';
  import { decimal } from '../../model/values/decimal';
  import { lookUp } from '../../model/values/text';
  import type { Stage } from '../../outputs/steps/pack';
  import { useEditor } from '../editor/editor.svelte';
  import FieldInput from '../editor/FieldInput.svelte';
  import { packBy, quantityInput } from '../packing/repack';
  import WeightInput from '../packing/WeightInput.svelte';
  import AwardWords from '../parts/AwardWords.svelte';
  import { useScanner } from '../scan/scanner.svelte';
  import { messages } from '../shell/messages.svelte';
  import FieldLink from './FieldLink.svelte';
  import FinalDoubt from './FinalDoubt.svelte';
  import HowToPack from './HowToPack.svelte';

  const { stage }: { stage: Stage } = $props();

  /** More than these are typed under Details. */
  const MOST_LINES = 6;
  const MOST_PIECES = 40;

  const editor = useEditor();
  const { notes } = useScanner();
  const shipment = $derived(editor.document);
  const lines = $derived(
    shipment.lines.map((line, index) => ({ line, index })).filter(({ line }) => isGoods(line)),
  );
  const pieces = $derived(piecesOf(shipment).filter((piece) => loadsIn(piece).length));
  const names = $derived(pieceNames(shipment));
  const hasFields = $derived(!editor.showsDetails && !hasNoGoodsYet(shipment));
  const ordered = $derived(
    new Map(editor.related.contract?.terms.lines.map((line) => [lineKey(line), line.quantity])),
  );
  const filled = $derived(
    pieces.length > 2 && pieces.length <= MOST_PIECES ? withLikeBoxesFilled(shipment) : shipment,
  );

  function pack(index: number, typed: string): void {
    notes.setBoxSize(shipment.lines[index]?.clin ?? '', typed);
    try {
      packBy(editor, index, typed);
    } catch (cause) {
      messages.fail(cause);
    }
  }

  /** A size belongs to a stored box, so the default packing is written out at its first keystroke. */
  const sizePath = (piece: Container, i: number): string =>
    `${shipment.packs.length ? piece.path : `packs.${i}`}.dimensions`;
  const withSize = (changed: ContractDocument): ContractDocument => {
    const index = changed.packs.findIndex((box) => box && !box.contents);
    return index < 0
      ? changed
      : withValue(
          withStoredPacking({ ...changed, packs: [] }),
          `packs.${index}.dimensions`,
          changed.packs[index]?.dimensions,
        );
  };
</script>

{#if hasFields && lines.length <= MOST_LINES}
  {#each lines as { line, index } (index)}
    {@const whole = ordered.get(lineKey(line))}
    <div class="columns" role="group" aria-label="Line {line.clin}">
      <p>
        <span class="mono">{line.clin}</span>
        {line.noun || line.partNumber}
        {#if whole}<span class="muted small">{whole} {line.unit} ordered</span>{/if}
      </p>
      <FieldInput path="lines.{index}.quantity" {...quantityInput(editor, index, notes)} />
      <label class="field">
        <span class="caption">To a box</span>
        <input
          class="mono"
          inputmode="decimal"
          autocomplete="off"
          placeholder="All"
          readonly={!editor.mayEdit('packs')}
          value={boxSizeOf(shipment, index)?.toFixed() ?? lookUp(notes.current.boxSizes, line.clin) ?? ''}
          onchange={({ currentTarget }) => pack(index, currentTarget.value)}
        />
      </label>
    </div>
    {#if decimal(line.quantity)?.eq(0) && !isZeroLot(line) && shipment.lines.length > 1 && editor.mayEdit('lines')}
      <p class="warning">
        With none to ship, line {line.clin} would print as 0.
        <button
          class="lead"
          onclick={() =>
            editor.replaceAndSay(withoutLine(shipment, index), `Line ${line.clin} is left for later.`)}
        >
          Leave it off this shipment
        </button>
      </p>
    {/if}
  {/each}
{/if}
{#if hasFields && pieces.length <= MOST_PIECES}
  {#each pieces as piece, i (i)}
    {@const [load, other] = loadsIn(piece)}
    {@const name = names.get(piece) ?? 'Box'}
    <div
      class="columns"
      role="group"
      aria-label={name}
      data-next={stage.field === weightPath(piece, shipment) || undefined}
    >
      <p>
        {name}
        <span class="muted small">
          {other
            ? 'Several lines'
            : `${load?.quantity.toFixed()} ${load?.line.unit}${lines.length > 1 ? ` of ${load?.line.clin}` : ''}`}
        </span>
      </p>
      <WeightInput {piece} caption={pieces.length > 1 ? 'Weight (lb)' : 'Gross weight (lb)'} />
      <FieldInput path={sizePath(piece, i)} placeholder="L x W x H" complete={withSize} />
    </div>
  {/each}
  {#if filled !== shipment}
    <div>
      <button class="small" onclick={() => editor.replace(filled)}>
        The same for the boxes that hold the same
      </button>
    </div>
  {/if}
{/if}
<FinalDoubt />
<div class="row">
  <p class="grow">
    {#if stage.isDone}{stage.message}{:else}<FieldLink {...stage} />{/if}
    {#if shipment.finalShipment === 'Y'}<span class="muted final">It is the final shipment.</span>{/if}
  </p>
  {#if !hasNoGoodsYet(shipment)}<span><FieldLink field="packs" message="Change the packing" /></span>{/if}
</div>
<AwardWords lines={shipment.lines} keys={['awardOnPacking']} />
<HowToPack />

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 120px 120px;
    align-items: start;
    gap: 4px 8px;
  }
  .columns p {
    align-self: end;
    overflow-wrap: anywhere;
  }
  .columns .small {
    display: block;
  }
  .row {
    align-items: start;
    gap: 0 8px;
  }
  p.grow {
    flex-basis: 240px;
  }
  .final {
    display: block;
  }
  @media (max-width: 700px) {
    .columns {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
    .columns p {
      grid-column: 1 / -1;
    }
    .columns .small {
      display: inline;
    }
  }
</style>
