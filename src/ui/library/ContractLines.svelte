<script lang="ts">
  import { padded } from '../../model/values/dates';
  import { newRow, type Line, type ContractDocument } from '../../model/document/record';
  import type { Reading } from '../../model/fields/field';
  import { LINE_FIELDS } from '../../model/fields/line';
  import { balancesOf, type Contract } from '../../model/library/contracts';
  import { withoutDependents } from '../../model/library/dependent-values';
  import { replacedBy, replacedText, withPutBack } from '../../model/library/replaced-values';
  import { withPart } from '../../model/library/parts';
  import { withValue, pathInSameRow } from '../../model/document/paths';
  import { splitAddress } from '../../model/shipping/address';
  import { lookUp } from '../../model/values/text';
  import { listParts } from '../../store/library';
  import type { Summary } from '../../store/documents/summary';
  import { suggested } from '../editor/suggestions';
  import { device } from '../parts/device';
  import Icon from '../parts/Icon.svelte';
  import IconButton from '../parts/IconButton.svelte';
  import { live } from '../parts/live-query.svelte';
  import ValueInput from '../parts/ValueInput.svelte';
  import VirtualList from '../parts/VirtualList.svelte';
  import { messages } from '../shell/messages.svelte';
  import OrderedLine from './OrderedLine.svelte';

  const {
    contract,
    shipments,
    change,
  }: { contract: Contract; shipments: Summary[]; change: (how: (contract: Contract) => Contract) => void } =
    $props();

  /** A line's fields take two rows on a tablet, and six on a phone. */
  const [STACKED_ROW, PHONE_ROW] = [150, 410];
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
  /** The line whose delivery and packaging are open. */
  let opened = $state<number>();
  const parts = live(listParts);
  const balances = $derived(
    balancesOf(
      contract,
      shipments.map(({ quantities }) => quantities),
    ),
  );

  const changeLines = (how: (lines: Line[]) => Line[]): void =>
    change((old) => withValue(old, 'terms.lines', how(old.terms.lines)));
  const add = (): void =>
    changeLines((lines) => [
      ...lines,
      newRow('lines', {
        clin: padded((parseInt(lines.at(-1)?.clin ?? '') || lines.length) + 1, 4),
        unit: 'EA',
      }),
    ]);

  /** The contract's terms before the clerk began on a field. */
  let start: ContractDocument | undefined;

  function type(path: string, value: string, also: Reading['also'] = {}): void {
    start ??= contract.terms;
    const typed = [
      [path, value],
      ...Object.entries(also).map(([key, text]) => [pathInSameRow(path, key), text]),
    ];
    change((old) => typed.reduce((result, [at, text]) => withValue(result, `terms.${at}`, text), old));
  }

  function leave(index: number, key: keyof typeof COLUMNS): void {
    const [path, before] = [`lines.${index}.${key}`, start];
    start = undefined;
    if (!before) return;
    const was = before.lines[index]?.[key] ?? '';
    const isMeasureTyped = before.lines[index]?.unitMeasure !== contract.terms.lines[index]?.unitMeasure;
    const completed = (terms: ContractDocument): ContractDocument => {
      const rest = isMeasureTyped ? terms : withoutDependents(terms, path, was);
      const line = rest.lines[index];
      const isPart = key === 'partNumber' || key === 'nsn';
      return line && isPart && !line.noun
        ? withValue(rest, `lines.${index}`, withPart(line, key, '', parts.current ?? []))
        : rest;
    };
    const replaced = replacedBy(path, before, completed(contract.terms));
    change((old) => ({ ...old, terms: completed(old.terms) }));
    if (replaced.length)
      messages.ask(replacedText(path, before, replaced), {
        label: 'Keep the old values',
        run: () => change((old) => ({ ...old, terms: withPutBack(old.terms, replaced) })),
      });
  }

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
  <div class="scrolls">
    <div class="grid">
      <div class="line caption" aria-hidden="true">
        {#each Object.values(COLUMNS) as heading (heading)}<span>{heading}</span>{/each}
        <span>Ship to</span>
        <span title="Shipped with no document in Dockmark">Earlier</span><span class="number">
          Shipped
        </span><span class="number">Remaining</span>
      </div>
      <VirtualList
        items={balances}
        rowHeight={device.isNarrow.current ? STACKED_ROW : 40}
        phoneRowHeight={PHONE_ROW}
        maxRows={device.isNarrow.current ? 4 : 10}
        reveal={balances.length - 1}
        label="Lines"
      >
        {#snippet row({ line, shipped, remaining, excess }, i)}
          {@const place =
            line.isTest === 'Y'
              ? 'Test'
              : splitAddress(line.destination).code || contract.terms.parties.shipTo.code}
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
                  onvalue={(value, also) => type(`lines.${i}.${key}`, value, also)}
                  onleave={() => leave(i, key)}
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
                label="Shipped earlier of line {i + 1}"
                field={{ ...LINE_FIELDS.quantity, help: 'Shipped with no document in Dockmark.' }}
                value={lookUp(contract.shippedBefore, line.clin) ?? ''}
                onvalue={(value) =>
                  change((old) => ({ ...old, shippedBefore: { ...old.shippedBefore, [line.clin]: value } }))}
              />
            </div>
            <span class="number" data-label="Shipped">{shipped.toFixed()}</span>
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
      changeLines((lines) => lines.with(index, { ...(lines[index] as Line), ...also, [key]: value }))}
    onclose={() => (opened = undefined)}
  />
{/if}

<style>
  .grid {
    min-width: 1190px;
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
  @media (max-width: 1050px) {
    .grid {
      min-width: 0;
    }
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
    .line > .number {
      grid-column: span 5;
      text-align: left;
    }
    .line > :global(button) {
      grid-column: span 2;
    }
  }
</style>
