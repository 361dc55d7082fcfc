<script lang="ts">
  import { loadRow } from '../../store/payments';
  import { live } from '../parts/live-query.svelte';
  import AdviceDialog from './AdviceDialog.svelte';
  import PaymentDialog from './PaymentDialog.svelte';
  import { paying } from './paying.svelte';
  import ReportDialog from './ReportDialog.svelte';

  const row = live(
    async () => (paying.documentId ? loadRow(paying.documentId) : undefined),
    () => [paying.documentId],
  );
</script>

{#if row.current?.invoice && row.current.id === paying.documentId}
  <PaymentDialog
    row={row.current}
    invoice={row.current.invoice}
    onclose={() => (paying.documentId = undefined)}
  />
{/if}
{#if paying.advices.length}<AdviceDialog />{/if}
{#if paying.isReporting}<ReportDialog onclose={() => (paying.isReporting = false)} />{/if}
