<script lang="ts">
  import Icon from './Icon.svelte';
  import type { IconName } from './icons';

  const {
    icon,
    label,
    disabled,
    onclick,
  }: { icon: IconName; label: string; disabled?: boolean; onclick: () => unknown } = $props();
</script>

<button type="button" class="quiet icon" aria-label={label} title={label} {disabled} {onclick}>
  <Icon name={icon} />
</button>
