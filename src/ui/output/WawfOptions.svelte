<script lang="ts">
  import { PURPOSES, type Purpose } from '../../model/wawf/purpose';
  import SettingInput from '../settings/SettingInput.svelte';
  import type { Offer } from '../worker/check-document';

  const {
    output,
    purpose,
    onpurpose,
  }: { output: Offer; purpose: Purpose; onpurpose: (purpose: Purpose) => void } = $props();
</script>

<div class="row bottom">
  <label class="stacked">
    <span class="caption">Purpose</span>
    <select value={purpose} onchange={({ currentTarget }) => onpurpose(currentTarget.value as Purpose)}>
      {#each Object.entries(PURPOSES) as [value, name] (value)}<option {value}>{name}</option>{/each}
    </select>
  </label>
  <SettingInput name="wawfUserId" />
  {#if output.isNumbered}
    <SettingInput name="senderId" />
    <SettingInput name="production" />
  {/if}
</div>
