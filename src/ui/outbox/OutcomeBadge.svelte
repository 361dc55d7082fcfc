<script lang="ts">
  import { OUTCOMES, type OutboxEntry } from '../../store/outbox';

  const { entry }: { entry: OutboxEntry } = $props();
  const TONES = { exported: 'notice', accepted: 'good', failed: 'error', rejected: 'error' };

  const text = $derived.by(() => {
    if (entry.outcome !== 'exported') return OUTCOMES[entry.outcome];
    if (entry.purpose === 'void') return 'Void exported';
    return entry.outputId === 'copy-sheet' ? 'Entered' : entry.isTest ? 'Test exported' : OUTCOMES.exported;
  });
</script>

<span class="badge {TONES[entry.outcome]}">{text}</span>
