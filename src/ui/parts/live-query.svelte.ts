import { liveQuery } from 'dexie';
import { messages } from '../shell/messages.svelte';

/** A store query's latest result, for as long as the component lives. It follows changes from any tab. */
export function live<T>(
  query: () => Promise<T>,
  isWanted: () => unknown = () => true,
): { readonly current: T | undefined } {
  let current = $state.raw<T>();
  $effect(() => {
    // The query starts afresh whenever what `isWanted` reads changes.
    if (!isWanted()) return;
    const subscription = liveQuery(query).subscribe({
      next: (value) => (current = value),
      error: (cause) => messages.fail(cause),
    });
    return () => subscription.unsubscribe();
  });
  return {
    get current() {
      return current;
    },
  };
}
