<!-- Each kind of label on one line, which opens to what can differ for it. -->
<script lang="ts">
  import { printerName } from '../../labels/stocks';
  import { KIND_IDS, type KindId } from '../../model/marking/printers';
  import { printerOf } from '../../model/settings';
  import { settings } from '../shell/settings.svelte';
  import { KIND_CAPTIONS } from './captions';
  import PrinterChoice from './PrinterChoice.svelte';
  import StockInput from './StockInput.svelte';
  import TestPage from './TestPage.svelte';

  const isOpen = $state<Partial<Record<KindId, boolean>>>({});
  const shop = $derived(printerOf(settings.current));
</script>

<div>
  <h3 class="caption">Each kind of label</h3>
  {#each KIND_IDS as kind (kind)}
    {@const printer = printerOf(settings.current, kind)}
    <details ontoggle={({ currentTarget }) => (isOpen[kind] = currentTarget.open)}>
      <summary>
        {KIND_CAPTIONS[kind]}
        <span class="muted">
          {printerName(printer, shop)}{printer.format === shop.format
            ? ''
            : `, ${printer.format.toUpperCase()}`}
        </span>
      </summary>
      {#if isOpen[kind]}
        <div class="stack" role="group" aria-label={KIND_CAPTIONS[kind]}>
          <div class="fields">
            <StockInput {kind} caption="Stock" />
            <PrinterChoice {kind} name="dpi" />
            <PrinterChoice {kind} name="format" />
          </div>
          <TestPage {kind} />
        </div>
      {/if}
    </details>
  {/each}
</div>

<style>
  details {
    border-bottom: 1px solid var(--line);
  }
  summary {
    display: flow-root list-item;
    padding: 6px 0;
    cursor: pointer;
  }
  summary span {
    float: right;
  }
  .stack {
    padding: 2px 0 12px;
  }
  @media (pointer: coarse), (max-width: 700px) {
    summary {
      padding: 10px 0;
      line-height: 24px;
    }
  }
</style>
