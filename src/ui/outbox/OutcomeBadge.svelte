<script lang="ts">
  import { OUTCOMES, type OutboxEntry } from '../../store/outbox/entry';

  const { entry }: { entry: OutboxEntry } = $props();
  const TONES = {
    exported: 'notice',
    accepted: 'good',
    paid: 'good',
    failed: 'error',
    rejected: 'error',
    withdrawn: 'notice',
  };

  const paidCount = $derived(entry.outcomes.filter((outcome) => outcome === 'paid').length);
  const isPaid = $derived(paidCount > 0 && paidCount === entry.outcomes.length);

  const refused = $derived(
    entry.outcome === 'exported' && entry.outcomes.filter((outcome) => outcome === 'failed').length,
  );

  const text = $derived.by(() => {
    if (paidCount) return isPaid ? OUTCOMES.paid : `${paidCount} of ${entry.outcomes.length} paid`;
    if (entry.outcome !== 'exported') return OUTCOMES[entry.outcome];
    if (refused) return `${refused} of ${entry.outcomes.length} failed`;
    if (entry.syntax) return 'Syntax passed';
    if (entry.purpose === 'void') return 'Void exported';
    return entry.outputId === 'copy-sheet' ? 'Entered' : entry.isTest ? 'Test exported' : OUTCOMES.exported;
  });
</script>

<span class="badge {TONES[isPaid ? 'paid' : refused ? 'failed' : entry.outcome]}">{text}</span>
