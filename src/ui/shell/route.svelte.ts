/** The place in the app, as `#/documents/<id>?tab=lines`. It lives in the address, so Back and reload keep it. */
class Route {
  private hash = $state(location.hash);

  readonly path = $derived((this.hash.split('?')[0] ?? '').split('/').slice(1));
  private readonly query = $derived(Object.fromEntries(new URLSearchParams(this.hash.split('?')[1])));

  /** The document that the clerk stepped out of, to its order, the library, the outbox or the settings. */
  origin = $state('');

  constructor() {
    addEventListener('hashchange', () => this.arrive());
  }

  private arrive(): void {
    if (!/^#\/(orders|library|outbox|settings)/.test(location.hash)) this.origin = '';
    else if (this.path[0] === 'documents') this.origin = this.hash;
    this.hash = location.hash;
  }

  get(name: string): string {
    return this.query[name] ?? '';
  }

  go(path: string, { replace = false } = {}): void {
    history[replace ? 'replaceState' : 'pushState'](null, '', `#/${path}`);
    this.arrive();
  }

  /** Changes the view within a screen, without a step in the history. */
  set(changes: Record<string, string>): void {
    const entries = Object.entries({ ...this.query, ...changes }).filter(([, value]) => value);
    const query = entries.map((entry) => entry.map(encodeURIComponent).join('=')).join('&');
    this.go(this.path.join('/') + (query && `?${query}`), { replace: true });
  }
}

export const route = new Route();
