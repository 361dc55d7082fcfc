<script lang="ts">
  import { padded } from '../../model/values/dates';
  import { formatMoney } from '../../model/values/decimal';
  import { newRow } from '../../model/document/record';
  import { isFinancing, isRequest } from '../../model/fields/field';
  import { newEvent } from '../../model/requests/screens';
  import RequestLine from '../requests/RequestLine.svelte';
  import { worstFirst } from '../../model/finding';
  import { lineAmount, linesTotal } from '../../model/shipping/shipment';
  import { counted } from '../../model/values/text';
  import Icon from '../parts/Icon.svelte';
  import VirtualList from '../parts/VirtualList.svelte';
  import { messages } from '../shell/messages.svelte';
  import { route } from '../shell/route.svelte';
  import { useEditor } from './editor.svelte';
  import LineForm from './LineForm.svelte';
  import { elementId, goToField } from './field-navigation';

  const editor = useEditor();
  const lines = $derived(editor.document.lines);
  const chosen = $derived(Math.min(Math.max(0, parseInt(route.get('line')) || 0), lines.length - 1));
  const total = $derived(formatMoney(linesTotal(lines)));

  function add(): void {
    const last = lines.at(-1);
    const clin = padded((parseInt(last?.clin ?? '') || lines.length) + 1, 4);
    const line = newRow(
      'lines',
      isFinancing(editor.form) ? { clin, events: [newEvent()] } : { clin, unit: last?.unit ?? 'EA' },
    );
    const { document, related } = editor;
    editor.replace(related.withFinalFollowed(document, { ...document, lines: [...lines, line] }));
    if (document.finalShipment !== editor.document.finalShipment)
      messages.say('With another line the order may be open, so "Final shipment" was unticked.');
    void goToField(editor, `lines.${lines.length - 1}.clin`);
  }
</script>

<section class="card" aria-label="Lines">
  <VirtualList items={lines} rowHeight={32} phoneRowHeight={52} maxRows={5} reveal={chosen} label="Lines">
    {#snippet row(line, i)}
      {@const [worst] = worstFirst(editor.findingsWithin(`lines.${i}`))}
      <button class="line" aria-current={i === chosen} onclick={() => route.set({ line: String(i) })}>
        <span class="mono clip">{line.clin}</span>
        <span class="clip">
          {line.noun ||
            line.partNumber ||
            (line.events.length ? counted(line.events.length, 'event') : 'New line')}
        </span>
        <span class="number clip">{line.quantity} {line.unit}</span>
        <span class="number clip">{formatMoney(lineAmount(line))}</span>
        <span class="sign {worst?.severity}">
          {#if worst}<Icon name={worst.severity} />{/if}
        </span>
      </button>
    {/snippet}
  </VirtualList>
  <div class="row foot">
    <button id={elementId('lines')} class="quiet" onclick={add}><Icon name="add" />Add a line</button>
    <span class="grow number muted">{counted(lines.length, 'line')}</span>
    {#if total}<strong>{total}</strong>{/if}
  </div>
</section>
{#if chosen >= 0}{#key chosen}{#if isRequest(editor.form)}<RequestLine index={chosen} />{:else}<LineForm
        index={chosen}
      />{/if}{/key}{/if}

<style>
  .card {
    flex: none;
    padding: 0;
    overflow: hidden;
  }
  .line {
    display: grid;
    grid-template-columns: 60px 1fr 90px 100px 16px;
    width: 100%;
    height: 100%;
    min-height: 0;
    border: 0;
    border-bottom: 1px solid var(--line);
    border-radius: 0;
    outline-offset: -2px;
    font-weight: 400;
    text-align: left;
  }
  .line[aria-current='true'] {
    background: var(--chosen);
  }
  .sign {
    display: flex;
  }
  .foot {
    padding: 3px 34px 3px 6px;
  }
  @media (max-width: 700px) {
    .line {
      grid-template: auto auto / minmax(64px, auto) minmax(0, 1fr) 16px;
      grid-auto-flow: column;
      align-content: center;
      gap: 0 10px;
    }
    .line > :nth-child(2) {
      grid-area: 1 / 2;
      white-space: nowrap;
    }
    .line > :nth-child(3) {
      grid-area: 2 / 1;
      color: var(--muted);
      text-align: left;
    }
    .line > :nth-child(4) {
      grid-area: 2 / 2;
    }
    .sign {
      grid-area: 1 / 3 / span 2;
    }
  }
</style>
