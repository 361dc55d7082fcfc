<script lang="ts">
  import { settings } from '../shell/settings.svelte';
  import { SETTING_CAPTIONS, type SettingName } from './captions';

  /** `fallback` shows while the setting has no value. */
  const { name, withHelp, fallback }: { name: SettingName; withHelp?: boolean; fallback?: string } = $props();

  const { caption, help, choices, isWords, shape } = $derived(SETTING_CAPTIONS[name]);
  const id = $derived(`field-settings.${name}`);
  const value = $derived(settings.current[name] ?? fallback);
  const change = (to: unknown): void => settings.change({ [name]: to });
</script>

<div class="field" title={help}>
  {#if choices}
    <label class="caption" for={id}>{caption}</label>
    <select
      {id}
      value={String(value)}
      onchange={({ currentTarget }) =>
        change(choices.find(([choice]) => String(choice) === currentTarget.value)?.[0])}
    >
      {#if value === undefined}<option value="undefined" disabled>Ask when I first print</option>{/if}
      {#each choices as [choice, title] (choice)}<option value={String(choice)}>{title}</option>{/each}
    </select>
  {:else if typeof value === 'boolean'}
    <label class="inline">
      <input
        {id}
        type="checkbox"
        checked={value}
        onchange={({ currentTarget }) => change(currentTarget.checked)}
      />{caption}
    </label>
  {:else}
    <label class="caption" for={id}>{caption}</label>
    <input
      {id}
      class:mono={!isWords}
      size="16"
      autocomplete="off"
      spellcheck="false"
      {value}
      oninput={({ currentTarget }) => change(isWords ? currentTarget.value : currentTarget.value.trim())}
    />
    {#if shape && value && !shape[0].test(String(value))}<p class="warning small">{shape[1]}</p>{/if}
  {/if}
  {#if withHelp && help}<p class="muted small">{help}</p>{/if}
</div>
