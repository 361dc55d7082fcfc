<script lang="ts">
  import { chooseImports, withImporter } from '../import/bring';
  import NewMenu from './NewMenu.svelte';
</script>

<section class="card stack">
  <h1>Drop the award. Get its labels, form and WAWF file.</h1>
  <p class="muted">
    Drop its PDF, or the e-mail or ZIP that it came in, anywhere on this page. It becomes an order, ready to
    ship. Everything stays in this browser, and works with the network off.
  </p>
  <div class="row">
    <button class="primary" onclick={chooseImports}>Import</button>
    <NewMenu isPrimary={false} />
    <button onclick={() => withImporter((importer) => importer.trySample())}>Try a sample</button>
  </div>
  <p class="muted small">
    M12, CSV and Excel files from an ERP are read too. You can also <a href="#/import">
      paste cells, or start from a template
    </a>. Moving from another computer? Drop its backup here.
  </p>
  <p class="small">
    <button class="quiet" onclick={() => withImporter((importer) => importer.trySampleM12())}>
      Try an M12 sample
    </button>
  </p>
  {#if location.protocol === 'file:'}
    <p class="muted small">
      <strong>Expected your documents here?</strong> Firefox keeps them under this file's name and folder. If you
      moved or renamed dockmark.html, put it back, make a backup there, and drop that here.
    </p>
  {/if}
</section>

<style>
  section {
    gap: 18px;
    max-width: 660px;
    margin: 14vh auto 0;
    padding: 48px;
    border: 2px dashed var(--line);
    text-align: center;
  }
  h1 {
    font-size: 21px;
  }
  .row {
    align-items: stretch;
    justify-content: center;
  }
  .row button {
    min-width: 120px;
    min-height: 38px;
  }
  @media (max-width: 700px) {
    section {
      margin: 16px 10px;
      padding: 24px 16px;
    }
    .row > :global(*) {
      flex: 1 1 40%;
    }
  }
</style>
