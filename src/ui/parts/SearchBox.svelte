<!-- On a phone it lies along the bottom, under the thumb, with the button that follows it. -->
<script lang="ts">
  import { route } from '../shell/route.svelte';
  import { device } from './device';

  const { placeholder = 'Search' }: { placeholder?: string } = $props();

  function search(input: HTMLInputElement): void {
    route.set({ q: input.value });
    if (device.isPhone.current) input.closest('main')?.scrollTo(0, 0);
  }
</script>

<div class="finder">
  <input
    type="search"
    aria-label="Search"
    autocapitalize="off"
    spellcheck="false"
    {placeholder}
    value={route.get('q')}
    oninput={({ currentTarget }) => search(currentTarget)}
    onkeydown={({ key, currentTarget }) => key === 'Enter' && device.isPhone.current && currentTarget.blur()}
  />
</div>

<style>
  .finder {
    display: flex;
    flex: 1;
    min-width: 170px;
  }
  input {
    width: 100%;
  }
  @media (max-width: 1050px) {
    .finder {
      flex-basis: 50%;
    }
  }
  @media (max-width: 700px) {
    .finder {
      position: fixed;
      z-index: 3;
      inset: auto 0 0;
      padding: 8px 10px;
      border-top: 1px solid var(--line);
      background: var(--surface);
    }
    .finder:has(:global(+ button)) {
      padding-right: 142px;
    }
    .finder + :global(button) {
      position: fixed;
      z-index: 3;
      right: 10px;
      bottom: 8px;
      width: 124px;
      padding: 0 6px;
    }
    input {
      text-overflow: ellipsis;
    }
    :global(main):has(.finder) {
      margin-bottom: 61px;
    }
  }
</style>
