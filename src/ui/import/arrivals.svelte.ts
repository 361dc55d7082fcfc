import type { ReadAward } from '../../intake/awards/read';
import { route } from '../shell/route.svelte';

/** A file that has been dropped, and is not stored yet. With neither `read` nor `refusal`, it is no award. */
export interface Arrival {
  file: File;
  read?: ReadAward;
  refusal?: string;
  isSample?: boolean;
}

/** What waits to be added. It is apart from the importer, which the home screen does not load. */
class Arrivals {
  list = $state.raw<Arrival[]>([]);
  /** The award whose review is open. */
  opened = $state.raw<Arrival>();
  undoImport = $state.raw<() => Promise<void>>();

  readonly pending = $derived(this.list.filter(({ refusal }) => !refusal));

  /** An award that is there already is not listed twice. */
  add(arrivals: Arrival[]): void {
    const all = [...this.list, ...arrivals];
    this.list = all.filter(
      ({ read }, i) =>
        !read ||
        all.findIndex(
          (other) => other.read?.file.id === read.file.id && other.read.award.number === read.award.number,
        ) === i,
    );
  }

  remove(arrivals: Arrival[]): void {
    this.list = this.list.filter((arrival) => !arrivals.includes(arrival));
    if (this.opened && arrivals.includes(this.opened)) this.opened = undefined;
  }
}

export const arrivals = new Arrivals();

/** Goes on to the rest of the table, or else to `path`. */
export function leaveReview(arrival: Arrival, path = ''): void {
  arrivals.remove([arrival]);
  // The clerk may have gone on while it was being stored.
  if (!arrivals.list.length && route.path[0] === 'import') route.go(path, { replace: true });
}
