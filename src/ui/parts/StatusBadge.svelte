<script lang="ts">
  import { STATUSES, type Status } from '../../model/document/digest';

  const { status }: { status: Status } = $props();

  const TONES: Record<Status, string> = { errors: 'error', incomplete: 'warning', ready: 'good' };
</script>

<span class="badge {TONES[status]}">{STATUSES[status]}</span>
