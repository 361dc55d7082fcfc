<script lang="ts">
  import icon from '../../../public/icon.svg?inline';
  import Icon from '../parts/Icon.svelte';
  import { shop } from '../steps/shop.svelte';
  import { offline } from './offline.svelte';
  import { route } from './route.svelte';

  const section = $derived(route.path[1] === 'contracts' ? 'orders' : (route.path[0] ?? ''));
  const links = $derived({
    '': 'Work',
    orders: 'Orders',
    ...((shop.sendsFiles || section === 'outbox') && { outbox: 'Outbox' }),
    library: 'Library',
    settings: 'Settings',
  });
  const current = $derived(Object.hasOwn(links, section) ? section : '');

  // Without a service worker the app still runs; it only needs its server.
  offline.start().catch(console.warn);
</script>

<header>
  <a class="brand" href="#/"><img src={icon} alt="" width="28" height="28" />Dockmark</a>
  <nav aria-label="Main">
    {#each Object.entries(links) as [path, title] (path)}
      <a href="#/{path}" aria-current={path === current ? 'page' : undefined}>{title}</a>
    {/each}
  </nav>
  {#if offline.hasUpdate}
    <button onclick={() => offline.update()}>Update Dockmark</button>
  {:else if offline.isReady}
    <span class="small ready">Works offline</span>
  {:else if offline.isInterrupted}
    <span class="small">Not ready for offline use: waiting for the connection</span>
  {/if}
</header>
{#if route.origin}
  <nav class="back" aria-label="Way back">
    <a href={route.origin}><Icon name="previous" />Back to the document</a>
  </nav>
{/if}

<style>
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 20px;
    height: 42px;
    padding: 0 16px;
    background: var(--bar);
    color: var(--on-bar);
  }
  a {
    display: flex;
    align-items: center;
    color: inherit;
    text-decoration: none;
  }
  :focus-visible {
    outline-color: var(--on-bar);
    outline-offset: -3px;
  }
  .brand {
    gap: 6px;
    font-size: 16px;
    font-weight: 600;
  }
  nav {
    display: flex;
    flex: 1;
    align-self: stretch;
  }
  nav a {
    padding: 0 12px;
    opacity: 0.85;
  }
  nav a[aria-current] {
    box-shadow: inset 0 -3px #f5b73b;
    opacity: 1;
  }
  .back {
    flex: none;
    height: 32px;
    border-bottom: 1px solid var(--line);
    background: var(--chosen);
  }
  .back a {
    gap: 4px;
    opacity: 1;
    outline-color: var(--accent);
  }
  button {
    color: var(--ink);
  }
  @media (pointer: coarse), (max-width: 700px) {
    header,
    .back {
      height: auto;
    }
    a {
      min-height: 44px;
    }
  }
  @media (max-width: 700px) {
    header {
      flex-wrap: wrap;
      gap: 0;
      padding: 0;
    }
    .brand {
      display: none;
    }
    header nav a {
      flex: auto;
      justify-content: center;
      padding: 0 4px;
    }
    header > :is(button, span) {
      flex-basis: calc(100% - 20px);
      margin: 4px 10px;
      text-align: center;
    }
    header > span.ready {
      flex-basis: min-content;
      margin-inline: 2px 6px;
      margin-block: 0;
      font-size: 11px;
      line-height: 1.15;
      opacity: 0.85;
    }
  }
</style>
