<!-- What the packer adds by hand. The ticks only keep the place, so they are not stored. -->
<script lang="ts">
  import type { BoxMark } from '../../model/marking/box-marks';

  const { marks }: { marks: BoxMark[] } = $props();
</script>

<fieldset>
  <legend class="caption">Also on the boxes</legend>
  {#each marks as { name, where, message } (message)}
    <label title={message}>
      <input type="checkbox" />
      <span>
        {name}
        {#if where}<span class="muted small">{where}</span>{/if}
      </span>
    </label>
  {/each}
  <p class="muted small">Dockmark does not print these.</p>
</fieldset>

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0;
  }
  label {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 9px;
    min-height: 24px;
    overflow-wrap: anywhere;
  }
  @media (pointer: coarse), (max-width: 700px) {
    label {
      min-height: 44px;
    }
  }
</style>
