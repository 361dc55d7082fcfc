<script lang="ts">
  import { OUTCOMES, type OutboxEntry } from '../../store/outbox';

  const { outcome }: Pick<OutboxEntry, 'outcome'> = $props();
  const TONES = { exported: 'notice', accepted: 'good', rejected: 'error' };
</script>

<span class="badge {TONES[outcome]}">{OUTCOMES[outcome]}</span>
