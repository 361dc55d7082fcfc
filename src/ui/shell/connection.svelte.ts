const RETRY_MS = 2000;

/** How Chromium, Firefox and Safari say that a script could not be fetched. */
export const isLoadFailure = (message: string): boolean =>
  /dynamically imported module|Importing a module script failed/i.test(message);

/** Resolves when the browser is back online, or after a while: a server comes back unannounced. */
export const nextChance = (wait = RETRY_MS): Promise<void> =>
  new Promise((resolve) => {
    const done = (): void => {
      removeEventListener('online', done);
      resolve();
    };
    addEventListener('online', done);
    setTimeout(done, wait);
  });

/** The service worker lets a HEAD request through. */
const isServerThere = (): Promise<boolean> =>
  fetch('./', { method: 'HEAD', cache: 'no-store' }).then(
    ({ ok }) => ok,
    () => false,
  );

/** The parts of Dockmark that have failed to load, and are being tried again. */
class Connection {
  missingCount = $state(0);
  /** The server answers, but has not got the part: it has another version. */
  isOutdated = $state(false);

  /** Tries until `attempt` ends in anything but a failure that `isMissing` knows. */
  async persist<T>(attempt: () => Promise<T>, isMissing: (cause: unknown) => boolean): Promise<T> {
    let isCounted = false;
    let wasServerThere = false;
    try {
      for (;;) {
        try {
          return await attempt();
        } catch (cause) {
          if (!isMissing(cause) || !location.protocol.startsWith('http')) throw cause;
        }
        if (!isCounted) this.missingCount++;
        isCounted = true;
        const isThere = await isServerThere();
        this.isOutdated = isThere && wasServerThere;
        wasServerThere = isThere;
        await nextChance();
      }
    } finally {
      if (isCounted) this.missingCount--;
    }
  }

  /** Chromium remembers that an import failed, so the next try asks under another address. */
  load<Module>(importer: () => Promise<Module>): Promise<Module> {
    let address = '';
    let tries = 0;
    return this.persist<Module>(
      () => (address ? import(/* @vite-ignore */ `${address}?try=${++tries}`) : importer()),
      (cause) => {
        address ||= /https?:\S+\.js/.exec(String(cause))?.[0] ?? '';
        return isLoadFailure(String(cause));
      },
    );
  }
}

export const connection = new Connection();
