<script lang="ts">
  import { withSourceApart, type Finding } from '../../model/finding';
  import Cited from './Cited.svelte';
  import Icon from './Icon.svelte';

  interface Props {
    findings: (Finding & { source?: string })[];
    /** Makes each finding that has a field a way to it. */
    onpick?: (finding: Finding) => void;
  }
  const { findings, onpick }: Props = $props();
</script>

<ul>
  {#each findings as finding, i (i)}
    <li>
      <span class="sign {finding.severity}">
        <Icon name={finding.severity} /><span class="unseen">{finding.severity}:</span>
      </span>
      <div class="grow">
        {#if onpick && finding.field}
          <button onclick={() => onpick(finding)}>{withSourceApart(finding.message).text}</button>
        {:else}
          {withSourceApart(finding.message).text}
        {/if}
        <Cited message={finding.message} />
        {#if finding.source}<div class="mono muted clip">
            Line {finding.line} &nbsp; {finding.source}
          </div>{/if}
      </div>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 5px;
    margin: 0;
    padding: 0;
    list-style: none;
    font-size: 13px;
  }
  li {
    display: flex;
    gap: 7px;
    overflow-wrap: anywhere;
  }
  .sign {
    position: relative;
    display: flex;
    padding-top: 1px;
  }
  button,
  button:hover:enabled {
    display: inline;
    min-height: 0;
    padding: 0;
    border: 0;
    background: none;
    font-weight: 400;
    text-align: left;
    white-space: normal;
  }
  button:hover {
    text-decoration: underline;
  }
  @media (pointer: coarse), (max-width: 700px) {
    li:has(button) {
      align-items: center;
    }
  }
</style>
