<script lang="ts">
  import { Refusal } from '../../model/finding';
  import { downloadBlob } from '../shell/files';

  const NAME = 'dockmark.html';

  /** The single file is too large to cache for offline use, so it is fetched from the server. */
  async function get(): Promise<void> {
    const response = await fetch(NAME).catch(() => undefined);
    if (!response?.ok)
      throw new Refusal(
        'The file comes from the server that gave you Dockmark, and that cannot be reached now.',
      );
    downloadBlob(NAME, await response.blob());
  }
</script>

{#if import.meta.env.MODE === 'production'}
  <section class="card stack" aria-label="Another computer">
    <h2>Another computer</h2>
    <p class="muted">
      One file holds all of Dockmark. Copy it to any computer and open it there: it needs no installing and no
      network. Your documents are not in it; a backup moves those.
    </p>
    <div><button onclick={get}>Download as one file</button></div>
  </section>
{/if}
