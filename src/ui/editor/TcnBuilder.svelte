<script lang="ts">
  import { PARTIAL_CODES, tcnFrom } from '../../model/identifiers/tcn';
  import { milstripOf } from '../../model/shipping/milstrip';
  import Dialog from '../parts/Dialog.svelte';
  import { useEditor } from './editor.svelte';

  const editor = useEditor();
  let isOpen = $state(false);
  let requisition = $state('');
  let partial = $state('X');
  const tcn = $derived(tcnFrom(requisition, partial));

  function open(): void {
    const { document } = editor;
    requisition =
      document.lines.map((line) => milstripOf(line, document).document).find(Boolean) ?? document.requisition;
    isOpen = true;
  }

  function use(): void {
    editor.set('tcn', tcn);
    isOpen = false;
  }
</script>

<div><button class="quiet small" onclick={open}>Build the TCN from a requisition number</button></div>
{#if isOpen}
  <Dialog title="Build the TCN" width={480} onclose={() => (isOpen = false)}>
    <p class="muted">If the contract gives a TCN, use that one.</p>
    <div class="row bottom">
      <label class="stacked grow">
        <span class="caption">Requisition, with any suffix</span><input
          class="mono"
          data-first
          bind:value={requisition}
          onkeydown={(event) => {
            if (event.key !== 'Enter' || !tcn) return;
            event.preventDefault();
            use();
          }}
        />
      </label>
      <label class="stacked">
        <span class="caption">This shipment is</span>
        <select bind:value={partial}>
          <option value="X">The whole requisition</option>
          {#each PARTIAL_CODES as code, i (code)}<option value={code}>Partial shipment {i + 1}</option>{/each}
        </select>
      </label>
    </div>
    <p class="callout" class:mono={tcn}>
      {tcn ?? 'A requisition number has 14 letters and digits, or 15 with its suffix.'}
    </p>
    <div><button class="primary" disabled={!tcn} onclick={use}>Use this TCN</button></div>
  </Dialog>
{/if}

<style>
  @media (max-width: 700px) {
    label.stacked {
      flex-basis: 100%;
    }
  }
</style>
