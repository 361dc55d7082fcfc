<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { isRefusal } from '../../model/history/state';
  import { nextInvoiceNumber } from '../../model/identifiers/invoice-number';
  import { ROUTE_OUTPUT } from '../../model/job';
  import { hasBoxes } from '../../model/shipping/shipment';
  import { importedPurpose } from '../../model/wawf/purpose';
  import { hasInvoice, webDocumentOf } from '../../model/wawf/web-document';
  import type { Steps } from '../../outputs/steps/steps';
  import { usedInvoiceNumbers } from '../../store/outbox/outbox';
  import { useEditor } from '../editor/editor.svelte';
  import { chooseOutput } from '../output/actions';
  import { route } from '../shell/route.svelte';
  import { settings, today } from '../shell/settings.svelte';
  import FieldLink from './FieldLink.svelte';
  import { isBillable, redateInvoice, takeInvoiceNumber } from './invoice';
  import Question from './Question.svelte';
  import { refuseUndated } from './readiness';
  import { shop } from './shop.svelte';
  import type { WawfStatus } from './wawf-status';
  import WawfAnswers from './WawfAnswers.svelte';
  import FinalDoubt from './FinalDoubt.svelte';

  interface Props {
    wawf: NonNullable<Steps['wawf']>;
    standing?: WawfStatus;
    /** Whether there is enough of a document to speak of what it lacks. */
    hasBegun: boolean;
    isCurrent: boolean;
  }
  const { wawf, standing, hasBegun, isCurrent }: Props = $props();

  const editor = useEditor();
  /** An imported void must go as a file. Typed into the web form, it would ask for the money again. */
  const imported = $derived(importedPurpose(editor.document));
  const voids = $derived(imported !== 'original');
  const outputId = $derived(voids ? 'udf' : wawf.id);
  const isWeb = $derived(outputId === 'copy-sheet');
  const isOpen = $derived(editor.report?.chosen.id === outputId);
  const { invoiceNumber, invoiceDate, shipmentNumber } = $derived(editor.document);
  const isUndated = $derived(
    editor.form === 'DD250' && hasBoxes(editor.document) && !editor.document.shipped,
  );
  const isPriced = $derived(isBillable(editor.document));
  /** The SFTP file is a receiving report alone. */
  const isCombo = $derived(isPriced && !standing?.isSent && wawf.id !== 'udf' && hasInvoice(editor.document));
  const lacksNumber = $derived(isCombo && !invoiceNumber);

  // Read once, not at every save: the number itself is chosen under the lock.
  let used = $state.raw<string[]>();
  $effect(() => void (lacksNumber && usedInvoiceNumbers().then((numbers) => (used = numbers))));
  const offer = $derived(lacksNumber && used ? nextInvoiceNumber(used, shipmentNumber) : undefined);
  let isInvoiced = $state(true);
  const awaitsNumber = $derived(!!offer && isInvoiced);

  let isAnswering = $state(false);
  const asks = $derived(isAnswering || (!shop.routes.length && hasBegun && !voids && !isUndated));

  // An invoice is dated on the day that it goes, which need not be the day that it was first opened.
  $effect(() => {
    const day = today();
    if (isOpen && !editor.state.entered) void untrack(() => redateInvoice(editor, day));
  });

  async function open(): Promise<void> {
    if (!editor.state.entered) refuseUndated(editor);
    if (asks) settings.change({ wawfRoute: shop.route });
    isAnswering = false;
    if (isCombo && (invoiceNumber ? !invoiceDate : isInvoiced)) await takeInvoiceNumber(editor);
    else if (lacksNumber && isWeb) editor.set('wawfDocument', 'REPORT');
    chooseOutput(editor, voids ? outputId : ROUTE_OUTPUT);
  }

  /** A link to this step opens its output, but never takes an invoice number as the button does. */
  function arrive(button: HTMLElement): void {
    if (route.get('step') !== 'wawf') return;
    setTimeout(async () => {
      const isReady = !lacksNumber && !isUndated && !editor.needsDatesConfirmed;
      route.set({ step: '', view: 'outputs', output: !isReady ? '' : voids ? outputId : ROUTE_OUTPUT });
      await tick();
      button.focus();
    });
  }
</script>

<p aria-live="polite">
  {#if standing}
    <span class:error={standing.isTrouble}>{standing.message}</span>
  {:else if !hasBegun}
    <span class="muted">The same data then goes into WAWF.</span>
  {:else if isUndated}
    <span class="muted">It goes into WAWF once it has shipped.</span>
  {:else if voids}
    It {imported === 'void' ? 'voids' : 'voids and replaces'} the request in WAWF, as the imported file did. Export
    it, and send it to WAWF's SFTP folder.
  {:else if wawf.worst && wawf.worst.field !== 'settings.udfLayout'}
    <FieldLink {...wawf.worst} />
  {:else if isWeb}
    {isOpen ? 'Copy each value into WAWF, then record it as entered.' : "Enter it in WAWF's web form."}
  {:else}
    Export the file, and send it {wawf.id === 'udf' ? "to WAWF's SFTP folder" : 'to your EDI provider'}.
  {/if}
</p>

{#if editor.state.shipped}<FinalDoubt />{/if}
{#if editor.drift && isOpen}<p class="warning">It differs from its order: see above the steps.</p>{/if}
{#if offer && !isUndated}
  <div class="row invoice">
    <label class="inline grow">
      <input type="checkbox" bind:checked={isInvoiced} />
      <span>Bill it as invoice <span class="mono">{offer}</span></span>
    </label>
    <span class="small"><FieldLink field="invoiceNumber" message="Change" /></span>
  </div>
  {#if !isInvoiced}<p class="muted small">A receiving report alone is never paid. Invoice it later.</p>{/if}
{:else if isCombo && invoiceNumber}
  <p class="muted">
    {webDocumentOf(editor.document) === 'COMBO' ? 'It goes as a combo, with' : 'It is billed as'} invoice
    <span class="mono">{invoiceNumber}</span>.
  </p>
{:else if isPriced && !isCombo && !standing?.isSent && (wawf.id === 'udf' || !invoiceNumber) && webDocumentOf(editor.document) !== 'PACK'}
  <p class="muted small">This is the receiving report alone. To be paid, invoice it in WAWF.</p>
{/if}
{#if isWeb && editor.form === 'DD250' && !editor.state.isLocked && (isOpen || editor.document.wawfDocument)}
  <span class="small"><FieldLink field="wawfDocument" message="Create another kind of document" /></span>
{/if}

{#if asks}
  <Question
    name="wawfRoute"
    question="How does your data get into WAWF?"
    answer={shop.route}
    onanswer={() => (isAnswering = true)}
  />
{/if}

<div class="row">
  {#if isRefusal(editor.state.answer) && !editor.showsDetails}
    <button
      class:primary={isCurrent && !isOpen}
      onclick={() => route.set({ view: '', tab: route.get('tab') || 'contract' })}
    >
      Correct
    </button>
  {/if}
  <WawfAnswers {isCurrent}>
    <button
      {@attach arrive}
      class:primary={isOpen ? awaitsNumber : isCurrent && !editor.state.isLocked && !standing?.isTrouble}
      onclick={open}
    >
      {#if isOpen && awaitsNumber}
        Take this invoice number
      {:else}
        Open the {isWeb ? 'copy sheet' : outputId === 'udf' ? 'SFTP file' : 'EDI file'}
      {/if}
    </button>
  </WawfAnswers>
</div>

<style>
  .invoice label {
    min-height: 24px;
    overflow-wrap: anywhere;
  }
</style>
