import type { Workbox } from 'workbox-window';

/** The service worker. A new version waits for the user's click, and the old one serves until then. */
class Offline {
  isReady = $state(false);
  hasUpdate = $state(false);
  private workbox: Workbox | undefined;

  async start(): Promise<void> {
    if (import.meta.env.DEV || !('serviceWorker' in navigator) || !location.protocol.startsWith('http'))
      return;
    const { Workbox } = await import('workbox-window');
    this.workbox = new Workbox('./sw.js');
    this.workbox.addEventListener('waiting', () => (this.hasUpdate = !!navigator.serviceWorker.controller));
    await this.workbox.register();
    await navigator.serviceWorker.ready;
    this.isReady = true;
  }

  update(): void {
    this.workbox?.addEventListener('controlling', () => location.reload());
    this.workbox?.messageSkipWaiting();
  }
}

export const offline = new Offline();
