<script lang="ts">
  import { useScanner } from './scanner.svelte';
  import ScanSheet from './ScanSheet.svelte';

  const scanner = useScanner();
</script>

<ScanSheet
  title="Scan the tracking number"
  signal={scanner.signal}
  startsCamera
  onlabels={(labels) => scanner.receiveLabels(labels)}
  onclose={() => scanner.open(undefined)}
>
  <p class="muted">Hold the long bar code of the carrier's label in the frame.</p>
</ScanSheet>
