<script lang="ts">
  import { untrack } from 'svelte';
  import { documentTitle } from '../../model/filing/title';
  import { outlineOf } from '../../model/library/outline';
  import { piecesOf } from '../../model/shipping/packing/containers';
  import { hasBoxes } from '../../model/shipping/shipment';
  import { hasPlainTracking, withPlainTracking } from '../../model/shipping/tracking';
  import { type Editor, provideEditor } from '../editor/editor.svelte';
  import FieldInput from '../editor/FieldInput.svelte';
  import { followReport } from '../editor/reporting.svelte';
  import SaveBanner from '../editor/SaveBanner.svelte';
  import StoreSync from '../editor/StoreSync.svelte';
  import WeightInput from '../packing/WeightInput.svelte';
  import FieldLink from '../steps/FieldLink.svelte';
  import StepNotices from '../steps/StepNotices.svelte';
  import DateDoubt from '../steps/DateDoubt.svelte';

  const props: { editor: Editor } = $props();

  const editor = provideEditor(untrack(() => props.editor));
  followReport(editor);

  const shipment = $derived(editor.document);
  const title = $derived(documentTitle(shipment) || 'Untitled');
  const [piece, other] = $derived(hasBoxes(shipment) ? piecesOf(shipment) : []);
  const steps = $derived(editor.report?.steps);
  const blocker = $derived(steps?.parts.find((part) => part.isChosen && part.blocker)?.blocker);
  const lack = $derived(
    steps && !steps.first.isDone && (other || !/weight$/.test(steps.first.field)) ? steps.first : undefined,
  );
  const doubt = $derived(steps?.doubts.find(({ field }) => !/weight$/.test(field)));
  const problem = $derived(blocker ?? lack ?? doubt);
</script>

<li class="stack" aria-label={title}>
  <StoreSync />
  <SaveBanner />
  <div class="columns">
    <div class="what">
      <a class="mono" href="#/documents/{editor.id}">{title}</a>
      <p>{outlineOf(shipment, editor.related.contract?.terms)}</p>
    </div>
    {#if piece && !other}<WeightInput {piece} caption="Gross weight (lb)" />{:else}<span></span>{/if}
    {#if hasPlainTracking(shipment)}<FieldInput
        path="tracking.0.number"
        complete={withPlainTracking}
      />{:else}<span></span>{/if}
    {#if hasBoxes(shipment)}<FieldInput path="tcn" />{/if}
  </div>
  {#if problem}<p class="small">
      <span class="warning">{blocker ? 'Part of it is left out.' : 'Check this first.'}</span>
      <FieldLink {...problem} />
    </p>{/if}
  <DateDoubt />
  <StepNotices />
</li>

<style>
  li {
    gap: 6px;
    padding: 8px 14px 10px;
  }
  li:not(:first-child) {
    border-top: 1px solid var(--line);
  }
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 110px 165px 165px;
    align-items: start;
    gap: 6px 8px;
  }
  .what {
    align-self: center;
    font-size: 13px;
    overflow-wrap: anywhere;
  }
  a {
    font-weight: 600;
  }
  @media (max-width: 700px) {
    .columns {
      grid-template-columns: minmax(0, 1fr);
    }
    .columns > span {
      display: none;
    }
  }
</style>
