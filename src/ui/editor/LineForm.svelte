<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { withValue } from '../../model/document/paths';
  import type { ContractDocument, Line } from '../../model/document/record';
  import { withOtherOrderedLine } from '../../model/library/contracts';
  import { orderedLineFinder } from '../../model/library/ordered-lines';
  import { withPart } from '../../model/library/parts';
  import { shelfLinesOf } from '../../model/marking/shelf-life';
  import { cumulativeAmount } from '../../model/requests/amounts';
  import { totalsBefore, withBilledBefore } from '../../model/requests/carry-forward';
  import { withConstructsKept } from '../../model/shipping/items';
  import { withClinRenamed } from '../../model/shipping/packing/follow-lines';
  import { lineAmount } from '../../model/shipping/shipment';
  import { formatMoney } from '../../model/values/decimal';
  import { quantityInput } from '../packing/repack';
  import CarryForward from '../requests/CarryForward.svelte';
  import { useScanner } from '../scan/scanner.svelte';
  import { useEditor } from './editor.svelte';
  import FieldGroup from './FieldGroup.svelte';
  import type FieldInput from './FieldInput.svelte';
  import ItemList from './ItemList.svelte';
  import LineBalance from './LineBalance.svelte';
  import RemoveLine from './RemoveLine.svelte';
  import RowList from './RowList.svelte';
  import { lineFieldsFor } from './spare-fields';
  import { suggested } from './suggestions';
  import UnknownEntries from './UnknownEntries.svelte';

  const { index }: { index: number } = $props();

  const editor = useEditor();
  const { related } = editor;
  const path = $derived(`lines.${index}`);
  const line = $derived(editor.document.lines[index]);
  const name = $derived(`Line ${editor.text(`${path}.clin`) || index + 1}`);
  const shelf = $derived(line && shelfLinesOf(line));

  type Input = Partial<ComponentProps<typeof FieldInput>>;
  const changeLine = (document: ContractDocument, change: (line: Line) => Line): ContractDocument =>
    withValue(document, path, change(document.lines[index] as Line));

  const partInput = (key: 'partNumber' | 'nsn'): Input => ({
    suggestions: suggested(related.parts, editor.text(`${path}.${key}`), (part) => [part[key], part.noun]),
    complete: (document, before) =>
      changeLine(document, (line) => withPart(line, key, before, related.parts)),
    oncommit: (_, before) =>
      key === 'partNumber' &&
      editor.show(changeLine(editor.document, (line) => withConstructsKept(line, before, editor.document))),
  });

  const { notes } = useScanner();

  /** Only a DD 250 uses the contract's lines: those are goods bought, not property being returned. */
  const contract = $derived(editor.form === 'DD250' ? related.contract : undefined);
  const ordered = $derived(
    contract && line && orderedLineFinder(contract.terms, editor.document)(line)?.quantity,
  );

  const clinInput: Input = $derived({
    suggestions: suggested(contract?.terms.lines ?? [], '', ({ clin, noun }) => [clin, noun]),
    complete: (document, before) =>
      changeLine(document, (line) =>
        editor.form === 'SF1034'
          ? withBilledBefore(line, before, totalsBefore(document, related.otherDocuments))
          : withOtherOrderedLine(line, before, contract),
      ),
    oncommit: (clin, before) => editor.show(withClinRenamed(editor.document, before, clin)),
  });
</script>

<UnknownEntries path="{path}.unknown" />
<FieldGroup
  title={name}
  fields={lineFieldsFor(line)}
  prefix="{path}."
  inputs={{
    clin: clinInput,
    quantity: quantityInput(editor, index, notes),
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
