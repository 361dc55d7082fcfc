<script lang="ts">
  import { SYNTAX_ONLY, type SyntaxResult } from '../../model/wawf/syntax-result';
  import type { OutboxEntry } from '../../store/outbox/entry';
  import { clockTime } from '../parts/clock-time';

  const { entry, result }: { entry: OutboxEntry; result: SyntaxResult } = $props();

  const refused = $derived(result.refused.map((index) => entry.references[index] || 'Untitled'));
</script>

<section class="card stack" aria-label="The 997">
  <p>
    {#if refused.length}
      <strong>The 997 refused {refused.join(', ')}.</strong> What it refused never reached WAWF, so it needs no
      void: mend it and send it again.
    {:else}
      <strong>The 997 passed this file.</strong>
      {SYNTAX_ONLY}
    {/if}
    <span class="muted">Recorded {clockTime(result.at)}.</span>
  </p>
  {#each result.faults.slice(0, 50) as { document, field, message, segment }, i (i)}
    <p>
      {#if document !== undefined && entry.documentIds.length > 1}{entry.references[document]}:{/if}
      {message}
      {#if field && document !== undefined}
        <a href="#/documents/{entry.documentIds[document]}?field={field}">Go to the field</a>
      {/if}
      {#if segment}<br /><code class="mono muted">{segment}</code>{/if}
    </p>
  {/each}
  {#if result.faults.length > 50}<p class="muted">And {result.faults.length - 50} more.</p>{/if}
</section>

<style>
  code {
    overflow-wrap: anywhere;
  }
</style>
