<script lang="ts">
  import { boxesToCheck, standingOf } from '../../scanning/box-tally';
  import { tallyPacking } from '../../model/shipping/packing/tally';
  import { counted } from '../../model/values/text';
  import { useEditor } from '../editor/editor.svelte';
  import BoxTally from './BoxTally.svelte';
  import CheckedFields from './CheckedFields.svelte';
  import { useScanner } from './scanner.svelte';
  import ScanSheet from './ScanSheet.svelte';

  const editor = useEditor();
  const scanner = useScanner();
  const { notes, checker } = scanner;
  const boxes = $derived(boxesToCheck(editor.document));
  const standings = $derived(boxes.map((box) => standingOf(box, notes.current.checks)));
  const checkedCount = $derived(standings.filter((standing) => standing === 'checked').length);
  const unpacked = $derived(
    tallyPacking(editor.document).filter(({ remaining, unpacked }) => remaining.gt(0) || unpacked.length),
  );
  const isWrong = $derived(checker.fields.some(({ matches }) => matches === false));
</script>

<ScanSheet
  title="Scan to check"
  progress="{checkedCount} of {boxes.length} checked"
  signal={scanner.signal}
  startsCamera={scanner.isByCamera}
  onlabels={(labels) => scanner.receiveLabels(labels)}
  onclose={() => scanner.open(undefined)}
>
  {#if isWrong}<CheckedFields fields={checker.fields} />{/if}
  {#if unpacked.length}
    <p class="callout warning">{counted(unpacked.length, 'line is', 'lines are')} not fully packed.</p>
  {:else if boxes.length && checkedCount === boxes.length}
    <p class="callout good"><strong>Every box is checked.</strong></p>
  {/if}
  <BoxTally {boxes} />
  {#if !checker.fields.length}
    <p class="muted">
      Scan each box's exterior or shipping label, whoever printed it. An item's mark is compared too.
    </p>
  {:else if !isWrong}<CheckedFields fields={checker.fields} />{/if}
  {#if standings.some((standing) => standing !== 'unchecked')}
    <button onclick={() => (notes.clearChecks(), scanner.startChecking())}>Start the tally over</button>
  {/if}
</ScanSheet>

<style>
  button {
    flex: none;
    min-height: 44px;
  }
</style>
