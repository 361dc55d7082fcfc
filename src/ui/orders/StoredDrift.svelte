<!-- How a stored shipment differs from its order: in full, or in a few words for a list. -->
<script lang="ts">
  import type { ContractDocument } from '../../model/document/record';
  import { joined } from '../../model/values/text';
  import { inTransaction } from '../../store/database';
  import { loadIfSound, saveDocument } from '../../store/documents/documents';
  import { addEvents } from '../../store/history';
  import { storedDrift } from '../../store/library/deliveries';
  import { keepVersion } from '../../store/versions';
  import { repackedText } from '../packing/repack';
  import { live } from '../parts/live-query.svelte';
  import { messages } from '../shell/messages.svelte';
  import DriftCard from './DriftCard.svelte';

  const { id, title }: { id: string; title?: string } = $props();

  const drift = live(
    async () => ({ id, found: await storedDrift(id) }),
    () => [id],
  );
  const found = $derived(drift.current?.id === id ? drift.current.found : undefined);

  /** The shipment may have changed since this was shown, so its differences are worked out again. */
  async function take(shipment: ContractDocument): Promise<void> {
    const own = id;
    const name = title;
    const keepsQuantity = shipment !== found?.updated;
    const text = await inTransaction(async () => {
      const before = await loadIfSound(own);
      const now = await storedDrift(own);
      if (!before || !now) return '';
      const taken = (keepsQuantity && now.withOwnQuantities) || now.updated;
      await keepVersion(own, before.document, "It took its order's values.");
      await saveDocument(own, taken);
      return repackedText(before.document, taken);
    });
    messages.say(joined([`${name} has the order's values now.`, text]));
  }
</script>

{#if found && title}
  <DriftCard
    drift={found}
    {title}
    ontake={take}
    onkeep={(names) => addEvents([{ documentId: id, kind: 'kept', names }])}
  />
{:else if found}
  <span class="warning small">Differs from its order</span>
{/if}
