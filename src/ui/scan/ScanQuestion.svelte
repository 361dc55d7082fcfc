<script lang="ts">
  import type { Scan } from '../../scanning/message';
  import { counted } from '../../model/values/text';
  import Dialog from '../parts/Dialog.svelte';
  import { useScanner } from './scanner.svelte';

  const { scan }: { scan: Scan } = $props();

  const scanner = useScanner();
  const waiting = $derived(scanner.unclear.length - 1);
  let uii = $derived(scan.likelyUii ?? '');

  /** Enter is ignored this long: some scanners end with two keys, such as CR and LF, and nobody checks a UII so fast. */
  const READING_MS = 1500;
  const openedAt = performance.now();

  function ignoreSuffix(event: KeyboardEvent): void {
    const isUnread = uii === scan.likelyUii && event.timeStamp - openedAt < READING_MS;
    if (event.key === 'Enter' && isUnread) event.preventDefault();
  }

  function answer(event: SubmitEvent): void {
    event.preventDefault();
    scanner.confirm(uii);
  }
</script>

<Dialog title="Which UII is this?" onclose={() => scanner.skip()}>
  <p>
    The scanner left out the separators, so a date or another field may have run on to the serial number.
    {scan.likelyUii
      ? "Compare this UII with the item's mark, and correct it if it differs."
      : "Type the UII from the item's mark."}
  </p>
  <p class="callout mono">{scan.text}</p>
  <form class="row" onsubmit={answer}>
    <input
      class="mono grow"
      aria-label="UII"
      required
      pattern=" *[A-Za-z0-9\/\-]+ *"
      title="Letters, digits, - and /"
      autocomplete="off"
      data-first
      bind:value={uii}
      onkeydown={ignoreSuffix}
      onfocus={({ currentTarget }) => currentTarget.select()}
    />
    <button class="primary">Use this UII</button>
  </form>
  {#if waiting > 0}<p role="status"><strong>{counted(waiting, 'more scan')} waiting.</strong></p>{/if}
  <p class="muted small">
    Later serials of the same shape are taken without asking. A scanner that is set to send control characters
    is never asked about.
  </p>
</Dialog>

<style>
  .callout {
    overflow-wrap: anywhere;
  }
</style>
