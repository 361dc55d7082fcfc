import { Refusal } from '../model/finding';

const LOCKS = ['numbers', 'exports'] as const;
type Lock = (typeof LOCKS)[number];

const PATIENCE_MS = 15_000;
const BUSY =
  'Dockmark is still numbering or exporting, here or in another tab, so this was not done. Let that finish or close that tab, then try again.';

/** A database with nothing in it, so that holding a lock holds up no document. */
const openLocks = (): Promise<IDBDatabase> =>
  new Promise((resolve, reject) => {
    const request = indexedDB.open('dockmark-locks', LOCKS.length);
    request.onupgradeneeded = () => {
      for (const name of LOCKS)
        if (!request.result.objectStoreNames.contains(name)) request.result.createObjectStore(name);
    };
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** Writing transactions on one table take turns, and one lasts for as long as it has a request pending. */
async function whileInTransaction<T>(lock: Lock, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  const locks = await openLocks();
  let isHeld = true;
  try {
    await new Promise<void>((resolve, reject) => {
      const transaction = locks.transaction(lock, 'readwrite');
      transaction.onabort = () => reject(transaction.error);
      signal.onabort = () => reject(signal.reason);
      const hold = (): void => {
        transaction.objectStore(lock).count().onsuccess = () => {
          resolve();
          if (isHeld) hold();
        };
      };
      hold();
    });
    return await work();
  } finally {
    isHeld = false;
    locks.close();
  }
}

/**
 * Runs `work` while no other work, in any tab, has the lock. A tab that closes lets go of it.
 * Web Locks need a secure origin, which a plain web server or a file may not be.
 */
export async function exclusively<T>(lock: Lock, work: () => Promise<T>): Promise<T> {
  const waiting = new AbortController();
  const timer = setTimeout(() => waiting.abort(new Refusal(BUSY)), PATIENCE_MS);
  const begin = (): Promise<T> => {
    clearTimeout(timer);
    return work();
  };
  return 'locks' in navigator && origin.startsWith('http')
    ? navigator.locks.request(`dockmark-${lock}`, { signal: waiting.signal }, begin)
    : whileInTransaction(lock, waiting.signal, begin);
}
