<script lang="ts">
  import { untrack } from 'svelte';
  import { lineKey, withValue } from '../../model/document/paths';
  import { newRow, type ContractDocument, type Line } from '../../model/document/record';
  import type { Reading } from '../../model/fields/field';
  import { LINE_FIELDS } from '../../model/fields/line';
  import { balancesOf } from '../../model/library/balances';
  import type { Contract } from '../../model/library/contracts';
  import { withoutDependents } from '../../model/library/dependent-values';
  import { nextDelivery, withLine } from '../../model/library/ordered-lines';
  import { withPart } from '../../model/library/parts';
  import { replacedBy, replacedText, withPutBack } from '../../model/library/replaced-values';
  import { splitAddress } from '../../model/shipping/address';
  import { isGoods } from '../../model/shipping/shipment';
  import { padded } from '../../model/values/dates';
  import { lookUp } from '../../model/values/text';
  import type { Summary } from '../../store/documents/summary';
  import { listParts } from '../../store/library/entries';
  import { suggested } from '../editor/suggestions';
  import Icon from '../parts/Icon.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import { live } from '../parts/live-query.svelte';
  import ValueInput from '../parts/ValueInput.svelte';
  import VirtualList from '../parts/VirtualList.svelte';
  import { afterClick } from '../parts/waiting';
  import { messages } from '../shell/messages.svelte';
  import OrderedLine from './OrderedLine.svelte';

  const {
    contract,
    shipments,
    change,
  }: { contract: Contract; shipments: Summary[]; change: (how: (contract: Contract) => Contract) => void } =
    $props();

  /** A line's fields take two rows on a tablet, three beside the award's pages, and six on a phone. */
  const STACKED_ROW = 150;
  const NARROW_ROW = 215;
  const PHONE_ROW = 410;
  const NARROW_WIDTH = 820;
  const STACKED_WIDTH = 1189;
  const COLUMNS = {
    clin: 'CLIN',
    partNumber: 'Part number',
    nsn: 'NSN',
    noun: 'Description',
    unit: 'Unit',
    unitPrice: 'Unit price',
    quantity: 'Ordered',
    dueDate: 'Due',
  } as const;
  const KINDS: Record<string, string> = {
    CHARGE: 'Charge',
    DATA: 'Data',
    SERVICE: 'Service',
    OPTION: 'Option',
  };
  /** Beside a modification the lines are as narrow as on a tablet. */
  let width = $state(Infinity);
  const isStacked = $derived(width <= STACKED_WIDTH);

  /** The line whose delivery and packaging are open. */
  let opened = $state<number>();
  /** A message's action may run after the screen has closed. */
  const changeOrder = untrack(() => change);

  const parts = live(listParts);
  const balances = $derived(balancesOf(contract, shipments));

  const changeLines = (how: (lines: Line[]) => Line[]): void =>
    changeOrder((old) => withValue(old, 'terms.lines', how(old.terms.lines)));
  const add = (): void =>
    changeLines((lines) => [
      ...lines,
      newRow('lines', {
        clin: padded((parseInt(lines.at(-1)?.clin ?? '') || lines.length) + 1, 4),
        unit: 'EA',
      }),
    ]);

  /** The terms before the clerk began on a field, and as the last keystroke left them. */
  let edit: { path: string; start: ContractDocument; latest: ContractDocument } | undefined;

  /** Each keystroke starts afresh from the line as it was, so that what is stored is whole whenever the page is left. */
  function type(index: number, key: keyof typeof COLUMNS, value: string, also: Reading['also'] = {}): void {
    const path = `lines.${index}.${key}`;
    const start = edit?.path === path ? edit.start : contract.terms;
    const rest = withoutDependents(withValue(start, path, value), path, start.lines[index]?.[key] ?? '');
    const isRenumbered = key === 'clin' && value !== start.lines[index]?.clin;
    const numbering = isRenumbered && { delivery: nextDelivery(value, start.lines.toSpliced(index, 1)) };
    const typed = { ...(rest.lines[index] as Line), ...also, ...numbering };
    const isPart = key === 'partNumber' || key === 'nsn';
    const line = isPart && !typed.noun ? withPart(typed, key, '', parts.current ?? []) : typed;
    edit = { path, start, latest: withValue(start, 'lines', withLine(start.lines, index, line)) };
    changeLines((lines) => withLine(lines, index, line));
  }

  /** Offers to put back the values that an edit replaced. It reads no props or state, as the screen may be closing. */
  function leave(): void {
    if (!edit) return;
    const { path, start, latest } = edit;
    edit = undefined;
    const replaced = replacedBy(path, start, latest);
    if (replaced.length)
      afterClick(() =>
        messages.ask(replacedText(path, start, replaced), {
          label: 'Keep the old values',
          run: () => changeOrder((old) => ({ ...old, terms: withPutBack(old.terms, replaced) })),
        }),
      );
  }
  $effect(() => leave);

  function remove(line: Line, index: number): void {
    changeLines((lines) => lines.toSpliced(index, 1));
    messages.say(`Line ${line.clin} was removed.`, {
      label: 'Undo',
      run: () => changeLines((lines) => lines.toSpliced(index, 0, line)),
    });
  }
</script>

<section class="card stack" aria-label="Lines">
  <h2>Lines</h2>
  <div class="lines" bind:clientWidth={width}>
    <div class="grid">
      <div class="line caption" aria-hidden="true">
        {#each Object.values(COLUMNS) as heading (heading)}<span>{heading}</span>{/each}
        <span>Ship to</span>
        <span title="Shipped with no document in Dockmark">Earlier</span><span
          class="number"
          title="On shipments, whether or not they have left"
        >
          Taken
        </span><span class="number">Remaining</span>
      </div>
      <VirtualList
        items={balances}
        rowHeight={width <= NARROW_WIDTH ? NARROW_ROW : isStacked ? STACKED_ROW : 40}
        phoneRowHeight={PHONE_ROW}
        maxRows={isStacked ? 4 : 10}
        reveal={balances.length - 1}
        label="Lines"
      >
        {#snippet row({ line, shipped, remaining, excess }, i)}
          {@const place = isGoods(line)
            ? splitAddress(line.destination).code || contract.terms.parties.shipTo.code
            : (KINDS[line.notGoods] ?? 'Test')}
          <div class="line">
            {#each Object.entries(COLUMNS) as [name, heading] (name)}
              {@const key = name as keyof typeof COLUMNS}
              {@const partField = key === 'partNumber' || key === 'nsn' ? key : undefined}
              <div class={key} data-label={heading}>
                <ValueInput
                  bare
                  id="line-{i}-{key}"
                  label="{heading} of line {i + 1}"
                  field={LINE_FIELDS[key]}
                  value={line[key]}
                  suggestions={partField &&
                    suggested(parts.current ?? [], line[key], (part) => [part[partField], part.noun])}
                  onvalue={(value, also) => type(i, key, value, also)}
                  onleave={leave}
                />
              </div>
            {/each}
            <div class="place" data-label="Ship to">
              <button
                class="quiet small mono"
                aria-label="Delivery and packaging of line {i + 1}{place && `: ${place}`}"
                title="Delivery and packaging"
                onclick={() => (opened = i)}
              >
                {place}<Icon name="more" />
              </button>
            </div>
            <div class="earlier" data-label="Earlier">
              <ValueInput
                bare
                id="line-{i}-earlier"
                isRare
                label="Shipped earlier of line {i + 1}"
                field={{ ...LINE_FIELDS.quantity, help: 'Shipped with no document in Dockmark.' }}
                value={lookUp(contract.shippedBefore, lineKey(line)) ?? ''}
                onvalue={(value) =>
                  change((old) => ({
                    ...old,
                    shippedBefore: { ...old.shippedBefore, [lineKey(line)]: value },
                  }))}
              />
            </div>
            <span class="number" data-label="Taken">{shipped.toFixed()}</span>
            <strong class="number" data-label="Remaining" class:error={excess}>{remaining?.toFixed()}</strong>
            <IconButton icon="close" label="Remove line {i + 1}" onclick={() => remove(line, i)} />
          </div>
        {/snippet}
      </VirtualList>
    </div>
  </div>
  <div><button class="quiet" onclick={add}><Icon name="add" />Add a line</button></div>
</section>

{#if opened !== undefined && contract.terms.lines[opened]}
  {@const index = opened}
  <OrderedLine
    line={contract.terms.lines[index] as Line}
    onvalue={(key, value, also) =>
      changeLines((lines) => withLine(lines, index, { ...(lines[index] as Line), ...also, [key]: value }))}
    onclose={() => (opened = undefined)}
  />
{/if}

<style>
  .lines {
    container-type: inline-size;
  }
  .line {
    display: grid;
    grid-template-columns: 70px 1fr 170px 1.3fr 58px 90px 70px 106px 92px 60px 56px 66px 32px;
    align-items: center;
    gap: 6px;
    height: 100%;
    padding-left: 3px;
  }
  .caption {
    height: auto;
  }
  .line > * {
    min-width: 0;
  }
  .place {
    display: grid;
  }
  @container (max-width: 1189px) {
    .line {
      grid-template-columns: repeat(17, minmax(0, 1fr));
      place-content: center;
      align-items: start;
      gap: 3px 6px;
      padding-inline: 3px;
      border-top: 1px solid var(--line);
    }
    .line.caption {
      display: none;
    }
    .line > * {
      grid-column: span 2;
    }
    .line > :is(.partNumber, .noun) {
      grid-column: span 4;
    }
    .line > .nsn {
      grid-column: span 5;
    }
    .line > :is(.unitPrice, .dueDate) {
      grid-column: span 3;
    }
    .line > .number {
      line-height: 44px;
    }
    .line > :global(button) {
      grid-column: span 1;
      align-self: end;
      justify-self: end;
    }
    [data-label]::before {
      display: block;
      color: var(--muted);
      font: 500 12px/1.4 var(--sans);
      content: attr(data-label);
    }
  }
  @container (max-width: 820px) {
    .line > :is(.clin, .unit, .quantity, .place, .earlier) {
      grid-column: span 3;
    }
    .line > :is(.partNumber, .nsn) {
      grid-column: span 7;
    }
    .line > .noun {
      grid-column: span 10;
    }
    .line > :is(.unitPrice, .dueDate) {
      grid-column: span 4;
    }
    .line > .number {
      grid-column: span 1;
    }
    .line > [data-label='Remaining'] {
      grid-column: span 2;
    }
  }
  @media (max-width: 700px) {
    .line {
      grid-template-columns: repeat(12, minmax(0, 1fr));
    }
    .line > :is(.clin, .unit, .earlier) {
      grid-column: span 3;
    }
    .line > .partNumber {
      grid-column: span 9;
    }
    .line > :is(.nsn, .noun) {
      grid-column: span 12;
    }
    .line > :is(.unitPrice, .dueDate) {
      grid-column: span 5;
    }
    .line > :is(.quantity, .place) {
      grid-column: span 4;
    }
    .line > .number:is(span, strong) {
      grid-column: span 5;
      text-align: left;
    }
    .line > :global(button) {
      grid-column: span 2;
    }
  }
</style>
