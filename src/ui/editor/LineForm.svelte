<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { Line, Shipment } from '../../model/document';
  import { withConstructsKept } from '../../model/items';
  import { withOtherOrderedLine } from '../../model/library/contracts';
  import { withPart } from '../../model/library/parts';
  import { formatMoney } from '../../model/decimal';
  import { cumulativeAmount } from '../../model/requests/amounts';
  import { totalsBefore, withBilledBefore } from '../../model/requests/carry';
  import { lineAmount } from '../../model/shipment';
  import CarryForward from '../requests/CarryForward.svelte';
  import { withValue } from '../../model/paths';
  import type FieldInput from './FieldInput.svelte';
  import LineBalance from './LineBalance.svelte';
  import { suggested } from './suggestions';
  import { shelfLinesOf } from '../../model/marking/shelf-life';
  import { lineFieldsFor } from './needs';
  import { withClinRenamed, withQuantityFollowed } from '../../model/packing/follow';
  import RemoveLine from './RemoveLine.svelte';
  import { useEditor } from './editor.svelte';
  import FieldGroup from './FieldGroup.svelte';
  import ItemList from './ItemList.svelte';
  import RowList from './RowList.svelte';
  import Unplaced from './Unplaced.svelte';

  const { index }: { index: number } = $props();

  const editor = useEditor();
  const { knowledge } = editor;
  const path = $derived(`lines.${index}`);
  const line = $derived(editor.shipment.lines[index]);
  const name = $derived(`Line ${editor.text(`${path}.clin`) || index + 1}`);
  const shelf = $derived(line && shelfLinesOf(line));

  type Input = Partial<ComponentProps<typeof FieldInput>>;
  const changeLine = (shipment: Shipment, change: (line: Line) => Line): Shipment =>
    withValue(shipment, path, change(shipment.lines[index] as Line));

  const partInput = (key: 'partNumber' | 'nsn'): Input => ({
    suggestions: suggested(knowledge.parts, editor.text(`${path}.${key}`), (part) => [part[key], part.noun]),
    complete: (shipment, before) =>
      changeLine(shipment, (line) => withPart(line, key, before, knowledge.parts)),
    oncommit: (_, before) =>
      key === 'partNumber' &&
      editor.show(changeLine(editor.shipment, (line) => withConstructsKept(line, before, editor.shipment))),
  });

  const quantityInput: Input = {
    complete: (shipment, before) => withQuantityFollowed(shipment, index, before),
  };

  /** The contract's lines are what it buys, not property that goes back. */
  const contract = $derived(editor.form === 'DD250' ? knowledge.contract : undefined);
  const ordered = $derived(contract?.terms.lines.find(({ clin }) => clin === line?.clin)?.quantity);

  const clinInput: Input = $derived({
    suggestions: suggested(contract?.terms.lines ?? [], '', ({ clin, noun }) => [clin, noun]),
    complete: (shipment, before) =>
      changeLine(shipment, (line) =>
        editor.form === 'SF1034'
          ? withBilledBefore(line, before, totalsBefore(shipment, knowledge.siblings))
          : withOtherOrderedLine(line, before, contract),
      ),
    oncommit: (clin, before) => editor.show(withClinRenamed(editor.shipment, before, clin)),
  });
</script>

<Unplaced path="{path}.unknown" />
<FieldGroup
  title={name}
  fields={lineFieldsFor(line)}
  prefix="{path}."
  inputs={{
    clin: clinInput,
    quantity: quantityInput,
    shelfDate: { placeholder: '11/26 or 4Q26' },
    ordered: { placeholder: ordered },
    partNumber: partInput('partNumber'),
    nsn: partInput('nsn'),
  }}
>
  {#snippet actions()}<RemoveLine {index} />{/snippet}
  {#snippet children(isOpen)}
    {#if shelf?.start && shelf.end}
      <p class="muted small">The labels say <span class="mono">{shelf.start}, {shelf.end}</span>.</p>
    {/if}
    {#if editor.form === 'DD250'}<LineBalance {index} />{:else if editor.form === 'SF1034' && line}
      <p class="muted small">
        Current {formatMoney(lineAmount(line)) || '0.00'}, cumulative {formatMoney(cumulativeAmount(line))}.
      </p>
      <CarryForward />
    {/if}
    <RowList path="{path}.acrns" noun="ACRN" isOffered={isOpen || editor.form === 'SF1034'} />
    <RowList path="{path}.milstrips" noun="MILSTRIP" isOffered={isOpen} />
    <RowList path="{path}.batches" noun="batch" isOffered={isOpen && editor.form === 'DD250'} />
    <RowList path="{path}.productIds" noun="product ID" isOffered={isOpen} />
  {/snippet}
</FieldGroup>
{#if editor.form !== 'SF1034' || editor.list(`${path}.items`).length}<ItemList lineIndex={index} />{/if}
