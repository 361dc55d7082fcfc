<script lang="ts">
  import { route } from '../shell/route.svelte';

  const { placeholder = 'Search' }: { placeholder?: string } = $props();
</script>

<input
  class="grow"
  type="search"
  aria-label="Search"
  {placeholder}
  value={route.get('q')}
  oninput={({ currentTarget }) => route.set({ q: currentTarget.value })}
/>

<style>
  input {
    min-width: 170px;
  }
</style>
