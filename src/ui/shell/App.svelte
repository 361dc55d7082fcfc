<script lang="ts">
  import type { Component } from 'svelte';
  import { Refusal } from '../../model/finding';
  import { db } from '../../store/database';
  import { restoring } from '../backup/backup.svelte';
  import { openEditors } from '../editor/open-editors';
  import Home from '../home/Home.svelte';
  import PendingFiles from '../import/PendingFiles.svelte';
  import { Cancelled } from '../worker/client';
  import { connection } from './connection.svelte';
  import DropTarget from './DropTarget.svelte';
  import Footer from './Footer.svelte';
  import { messages, storageCause } from './messages.svelte';
  import { offline } from './offline.svelte';
  import { catchUp, takeInLateEdits } from './recovery';
  import { route } from './route.svelte';
  import TopBar from './TopBar.svelte';

  const isHome = $derived(
    !['documents', 'together', 'orders', 'import', 'library', 'outbox', 'settings'].includes(
      route.path[0] ?? '',
    ),
  );

  // The other screens load behind the home screen, before they are asked for.
  let Screens = $state.raw<Component>();
  let loading: Promise<unknown> | undefined;
  const load = (): Promise<unknown> =>
    (loading ??= connection.load(() => import('./Screens.svelte')).then((part) => (Screens = part.default)));
  const soon = setTimeout(load, 300);
  $effect(() => {
    if (Screens || (isHome && !restoring.current)) return;
    clearTimeout(soon);
    void load();
  });

  let isSuperseded = $state(db.isSuperseded);
  db.onSuperseded = () => {
    for (const editor of openEditors.values()) editor.autosave.secure();
    isSuperseded = true;
  };

  void catchUp();

  /** Shows an unhandled rejection. Only unexpected errors also go to the console. */
  function report(event: PromiseRejectionEvent): void {
    if (event.reason instanceof Refusal || event.reason instanceof Cancelled) event.preventDefault();
    messages.fail(event.reason);
  }
</script>

<svelte:window onunhandledrejection={report} onfocus={takeInLateEdits} />

<TopBar />
{#if isSuperseded}
  <div class="callout warning row" role="alert">
    <span class="grow">
      <strong>A newer Dockmark has updated your data, so this tab has stopped.</strong> What you typed here is kept.
      Reload to go on, or open the newer Dockmark.
    </span>
    <button onclick={() => offline.update()}>Reload</button>
  </div>
{/if}
<main inert={isSuperseded}>
  {#await db.open() catch cause}
    {#if !isSuperseded}
      <p class="callout error" role="alert">
        {storageCause(cause) ?? `Dockmark cannot open its storage: ${cause.message}`}
      </p>
    {/if}
  {/await}
  <PendingFiles />
  {#if connection.missingCount}
    <p class="callout warning" role="alert">
      {#if connection.isOutdated}
        Part of Dockmark did not load, probably because its server has a newer version.
        <button class="small" onclick={() => location.reload()}>Reload</button>
      {:else}
        The connection was lost before all of Dockmark had loaded. Your documents are safe. Leave this page
        open: it carries on when the connection returns.
      {/if}
    </p>
  {/if}
  {#if isHome}<Home />{/if}
  <Screens />
</main>
<Footer />
<DropTarget />

<style>
  main {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: auto;
  }
</style>
