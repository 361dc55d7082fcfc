<script lang="ts">
  import { version } from '../../../package.json';
  import Dialog from '../parts/Dialog.svelte';

  let notices = $state('');

  /** The single file holds its notices, and the served app has them beside it. */
  async function show(event: MouseEvent): Promise<void> {
    event.preventDefault();
    const held = document.querySelector<HTMLTemplateElement>('template#notices');
    notices = held?.content.textContent ?? (await (await fetch('notices.txt')).text());
  }
</script>

<section class="card stack" aria-label="About">
  <h2>Dockmark {version}</h2>
  <p class="muted">
    Dockmark is free software, under the MIT licence. <a href="notices.txt" onclick={show}>
      Licences and notices
    </a>
  </p>
</section>

{#if notices}
  <Dialog title="Licences and notices" width={720} onclose={() => (notices = '')}>
    <pre class="mono small">{notices}</pre>
  </Dialog>
{/if}

<style>
  pre {
    margin: 0;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
