<script lang="ts">
  import Icon from '../parts/Icon.svelte';
  import { download } from '../shell/files';
  import { chooseImports } from './bring';
  import { importer } from './importer.svelte';
  import template from './template.csv?raw';

  let text = $state('');

  const downloadTemplate = (): void =>
    download({ name: 'dockmark-template.csv', bytes: new TextEncoder().encode(template) });
</script>

<h1>Import</h1>
<section class="card stack">
  <h2>From a file</h2>
  <p class="muted">
    DLA's awards as PDFs, or the ZIP or e-mail that they came in; or M12, CSV, TSV or an Excel workbook. Drop
    them anywhere on this page. A table needs a row of headings, then one row for each line item or UII.
  </p>
  <div class="row">
    <button class="primary" onclick={chooseImports}>Choose a file</button>
    <button onclick={downloadTemplate}><Icon name="download" />Download a template</button>
    <button class="quiet" onclick={importer.trySample}>Try a sample award</button>
    <button class="quiet" onclick={importer.trySampleM12}>Try an M12 sample</button>
  </div>
</section>
<section class="card stack">
  <h2><label for="pasted">From a spreadsheet or an award</label></h2>
  <textarea
    id="pasted"
    class="mono"
    placeholder="Paste cells with their headings, all the text of an award, or a notice from DFAS or WAWF"
    bind:value={text}></textarea>
  <div><button disabled={!text.trim()} onclick={() => importer.paste(text)}>Read the text</button></div>
</section>

<style>
  textarea {
    min-height: 130px;
    white-space: pre;
  }
  textarea::placeholder {
    white-space: pre-wrap;
  }
</style>
