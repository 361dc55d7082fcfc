<script lang="ts">
  import type { CheckedField } from '../../scanning/matching';
  import Icon from '../parts/Icon.svelte';

  const { fields }: { fields: CheckedField[] } = $props();
  const wrongFirst = $derived(
    fields.toSorted((a, b) => Number(b.matches === false) - Number(a.matches === false)),
  );
</script>

<ul aria-label="Fields of the last scan">
  {#each wrongFirst as { name, value, matches, expected }, i (i)}
    <li>
      <span class="caption">{name}</span>
      <span class="mono">{value}</span>
      {#if matches}<span class="verdict good"><Icon name="good" />Matches</span>
      {:else if matches === false}<span class="verdict error">
          <Icon name="error" />{expected ? `Should be ${expected}` : 'Not found'}
        </span>
      {:else}<span class="verdict muted">Not compared</span>{/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 10px;
    padding: 5px 0;
    border-top: 1px solid var(--line);
    overflow-wrap: anywhere;
  }
  .caption {
    width: 96px;
  }
  .verdict {
    display: flex;
    align-items: center;
    gap: 4px;
    margin-left: auto;
  }
</style>
