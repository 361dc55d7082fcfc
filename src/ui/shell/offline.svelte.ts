import type { Workbox } from 'workbox-window';
import { connection, nextChance } from './connection.svelte';

/** Asking this machine costs nothing, and a rebuild there should show soon. */
const LOOK_MS = location.hostname === 'localhost' ? 30_000 : 3_600_000;
const INSTALL_RETRY_MS = 5000;
/** The service worker looks here for a file that its own version lacks: see vite.config.ts. */
const EARLIER = 'dockmark-earlier-versions';
/** The files of this many updates are kept. */
const UPDATES_KEPT = 2;

/** Other tabs go on running this version, and load its parts on demand. The new service worker would delete them. */
async function keepRunningVersion(): Promise<void> {
  const kept = await caches.open(EARLIER);
  let copied = 0;
  for (const name of (await caches.keys()).filter(
    (other) => other.includes('precache') && other.includes(new URL('.', location.href).href),
  )) {
    const cache = await caches.open(name);
    for (const request of (await cache.keys()).filter(({ url }) => url.includes('/assets/'))) {
      await kept.put(request, (await cache.match(request)) as Response);
      copied++;
    }
  }
  for (const oldest of (await kept.keys()).slice(0, -UPDATES_KEPT * copied)) await kept.delete(oldest);
}

/** False when the network failed it, at the start or part of the way through. */
async function install(): Promise<boolean> {
  try {
    const { installing } = await navigator.serviceWorker.register('./sw.js');
    if (!installing) return true;
    await new Promise((resolve) => installing.addEventListener('statechange', resolve));
    return installing.state !== 'redundant';
  } catch (cause) {
    if (cause instanceof DOMException && cause.name === 'SecurityError') throw cause;
    return false;
  }
}

/** The service worker. A new version waits for the user's click, and the old one serves until then. */
class Offline {
  isReady = $state(false);
  isInterrupted = $state(false);
  hasUpdate = $state(false);
  private workbox: Workbox | undefined;

  async start(): Promise<void> {
    if (import.meta.env.DEV || !('serviceWorker' in navigator) || !location.protocol.startsWith('http'))
      return;
    while (!(await navigator.serviceWorker.getRegistration())?.active && !(await install())) {
      this.isInterrupted = true;
      await nextChance(INSTALL_RETRY_MS);
    }
    const { Workbox } = await connection.load(() => import('workbox-window'));
    this.workbox = new Workbox('./sw.js');
    this.workbox.addEventListener('waiting', () => (this.hasUpdate = !!navigator.serviceWorker.controller));
    const registration = await this.workbox.register();
    // Workbox stops listening after the first late update, even when its download fails.
    registration?.addEventListener('updatefound', () =>
      registration.installing?.addEventListener('statechange', () => {
        this.hasUpdate ||= !!registration.waiting && !!navigator.serviceWorker.controller;
      }),
    );
    await navigator.serviceWorker.ready;
    this.isReady = true;
    // A dock leaves the app open for days. With no network, the look simply fails.
    const look = (): unknown => this.workbox?.update().catch(() => undefined);
    setInterval(look, LOOK_MS);
    for (const event of ['focus', 'online']) addEventListener(event, look);
  }

  async update(): Promise<void> {
    if (this.workbox) await keepRunningVersion().catch(console.warn);
    // Another tab may have let the new version in already.
    if (!this.workbox || !(await navigator.serviceWorker.getRegistration())?.waiting)
      return location.reload();
    this.workbox?.addEventListener('controlling', () => location.reload());
    this.workbox?.messageSkipWaiting();
  }
}

export const offline = new Offline();
