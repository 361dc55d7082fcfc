<script lang="ts">
  import { download, print } from '../shell/files';
  import { jobNow, settings } from '../shell/settings.svelte';
  import { work } from '../shell/work.svelte';

  async function make(): Promise<void> {
    const file = await work.run('Making the test page', 'testPage', jobNow());
    (file.name.endsWith('.zpl') ? download : print)(file);
  }
</script>

<div class="row">
  <button onclick={make}>{settings.current.labelFormat === 'zpl' ? 'Download' : 'Print'} a test page</button>
  <span class="muted small">Its ruler shows whether the printer scales.</span>
</div>
