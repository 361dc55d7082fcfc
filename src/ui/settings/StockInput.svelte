<!-- The stock of one kind of label, or else of the shop's printer. -->
<script lang="ts">
  import { stockOf } from '../../labels/stocks';
  import {
    ROLL_LIMITS,
    ROLL_RULE,
    isSheet,
    rollSize,
    stocksFor,
    type KindId,
  } from '../../model/marking/printers';
  import { NEW_SHOP, printerChange, printerOf, withPrinter } from '../../model/settings';
  import { settings } from '../shell/settings.svelte';

  const { kind, caption = 'Label stock' }: { kind?: KindId; caption?: string } = $props();

  const CUSTOM = 'custom';
  const SIDES = [
    ['width', 'Width, in'],
    ['height', 'Height, in'],
  ] as const;

  const id = $props.id();
  const stock = $derived(printerOf(settings.current, kind).stock);
  const own = $derived(kind ? settings.current.printers[kind]?.stock : stock);
  const usual = $derived(printerOf(withPrinter(settings.current, kind, { stock: undefined }), kind).stock);
  /** A size as it is being typed, which may be past the limits. */
  let typed = $state<{ width: number; height: number }>();
  const size = $derived(typed ?? (own && !stocksFor(kind).includes(own) ? rollSize(own) : undefined));
  const isWrong = $derived(!!typed && !rollSize(`${typed.width}x${typed.height}`));

  const store = (to?: string): void => settings.change(printerChange(settings.current, kind, { stock: to }));

  function resize(to: { width: number; height: number }): void {
    typed = to;
    if (rollSize(`${to.width}x${to.height}`)) store(`${to.width}x${to.height}`);
  }

  function choose(choice: string): void {
    if (choice === CUSTOM) return resize(rollSize(stock) ?? { width: 4, height: 6 });
    typed = undefined;
    store(choice || undefined);
    // A shop that prints on sheets has no use for the roll that its unit labels started on.
    const isAsNew = JSON.stringify(settings.current.printers) === JSON.stringify(NEW_SHOP.printers);
    if (!kind && isSheet(choice) && isAsNew) settings.change({ printers: {} });
  }
</script>

<div class="field">
  <label class="caption" for={id}>{caption}</label>
  <select
    {id}
    value={size ? CUSTOM : (own ?? '')}
    onchange={({ currentTarget }) => choose(currentTarget.value)}
  >
    {#if kind}<option value="">Usual: {stockOf(usual).name}</option>{/if}
    {#each stocksFor(kind) as one (one)}<option value={one}>{stockOf(one).name}</option>{/each}
    {#if kind !== 'serial-lists'}<option value={CUSTOM}>Another size</option>{/if}
  </select>
  {#if size}
    <div class="row">
      {#each SIDES as [side, title] (side)}
        <label class="stacked">
          <span class="caption">{title}</span>
          <input
            type="number"
            inputmode="decimal"
            step="any"
            min={ROLL_LIMITS[side][0]}
            max={ROLL_LIMITS[side][1]}
            value={size[side] || ''}
            onchange={({ currentTarget }) =>
              resize({ ...size, [side]: Number(Number(currentTarget.value).toFixed(4)) })}
          />
        </label>
      {/each}
    </div>
    <p class="small {isWrong ? 'warning' : 'muted'}" aria-live="polite">
      A label is {ROLL_RULE}.{isWrong ? ` It stays ${stockOf(stock).name}.` : ''}
    </p>
  {/if}
</div>
