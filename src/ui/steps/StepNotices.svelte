<!-- What must be settled before a document goes: its dates, its differences from its order, and a number that is taken. -->
<script lang="ts">
  import type { DocumentDigest } from '../../model/document/digest';
  import { isShipping } from '../../model/fields/field';
  import { withoutEarlyDates } from '../../model/history/printing';
  import { withoutFinalZ } from '../../model/identifiers/shipment-number';
  import { modificationName, openModification } from '../../model/library/modifications';
  import { nextNumberFor } from '../../model/library/numbering';
  import { withShipmentValues } from '../../model/library/order-drift';
  import { usDate } from '../../model/values/dates';
  import { joined, listed } from '../../model/values/text';
  import { takeBack } from '../../store/history';
  import { keepContractVersion, updateContract } from '../../store/library/contracts';
  import { useEditor } from '../editor/editor.svelte';
  import { takingNumber } from '../editor/numbering';
  import DriftCard from '../orders/DriftCard.svelte';
  import { repackedText } from '../packing/repack';
  import { settings } from '../shell/settings.svelte';

  const editor = useEditor();
  const { drift, related } = $derived(editor);
  const months = $derived([
    ...new Set(editor.document.lines.map(({ packDate }) => packDate).filter(Boolean)),
  ]);
  const modification = $derived(
    related.contract && !editor.state.isLocked ? openModification(related.contract) : undefined,
  );
  const twin = $derived.by(() => {
    const number = withoutFinalZ(editor.document.shipmentNumber);
    const isSame = (other: DocumentDigest): boolean =>
      other.form === editor.form && withoutFinalZ(other.number) === number;
    return number && isShipping(editor.form) ? related.otherDocuments.find(isSame) : undefined;
  });

  async function clearDates(): Promise<void> {
    const shipped = editor.state.events.filter(({ kind }) => kind === 'shipped');
    editor.replace(withoutEarlyDates(editor.document, editor.state));
    await takeBack(shipped);
    await editor.record({ kind: 'dated' });
  }

  async function correctOrder(): Promise<void> {
    const { contract } = related;
    if (!contract) return;
    await keepContractVersion(contract, "It took a shipment's values.");
    await updateContract(contract.id, (old) => ({
      ...old,
      terms: withShipmentValues(old.terms, editor.document),
    }));
    await related.loadContract();
  }

  const renumber = (): Promise<void> =>
    takingNumber(editor.autosave, async () => {
      await related.loadContract();
      const { reference, shipmentNumber: old } = editor.document;
      const shipmentNumber = nextNumberFor(editor.document, related.otherDocuments, settings.current) ?? old;
      const renamed = reference.endsWith(old) ? reference.slice(0, -old.length) + shipmentNumber : reference;
      editor.replace({ ...editor.document, shipmentNumber, reference: renamed });
    });
</script>

{#if editor.needsDatesConfirmed}
  <div
    id="{editor.idPrefix}early-dates"
    class="callout warning stack"
    role="group"
    aria-label="Dates to confirm"
    tabindex="-1"
  >
    <p>
      <strong>Confirm its dates before it goes.</strong> An earlier Dockmark dated a shipment on the day that
      it was started. This one says shipped {usDate(editor.document.shipped) || 'on no date'}{months.length
        ? `, and packed ${listed(months)}`
        : ''}.
    </p>
    <div class="row">
      <button onclick={clearDates}>Date it when it ships</button>
      <button onclick={() => editor.record({ kind: 'dated' })}>These dates are right</button>
    </div>
  </div>
{/if}
{#if modification && related.contract}
  <p class="callout warning">
    {modificationName(modification)} of its order is still to be made, and may change this shipment.
    <a href="#/orders/{related.contract.id}">Make its changes</a>
  </p>
{/if}
{#if drift}
  <DriftCard
    {drift}
    ontake={(shipment) =>
      editor.replaceAndSay(
        shipment,
        joined(["It has the order's values now.", repackedText(editor.document, shipment)]),
      )}
    oncorrect={related.contract?.files?.length ? undefined : correctOrder}
    onkeep={(names) => editor.record({ kind: 'kept', names })}
  />
{/if}
{#if twin}
  <div class="callout warning row">
    <span class="grow">
      Another shipment on this order is also {withoutFinalZ(twin.number)}. WAWF refuses a repeat.
    </span>
    {#if !editor.state.isLocked}<button onclick={renumber}>Take the next number</button>{/if}
  </div>
{/if}

<style>
  .callout {
    font-size: 13px;
  }
  button {
    color: var(--ink);
  }
</style>
