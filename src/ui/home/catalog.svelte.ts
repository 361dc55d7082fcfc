import { isShipping } from '../../model/fields/field';
import { latestDocuments, listDocuments } from '../../store/documents';
import { loadSearchableIdentifiers } from '../../store/identifiers';
import { searchable, type Summary } from '../../store/summary';
import { live } from '../parts/live.svelte';

const SCREENFUL = 60;

/** The stored documents, for a component. The latest show at once; the rest, and their UIIs, follow. */
export class Catalog {
  private readonly latest = live(() => latestDocuments(SCREENFUL));
  private readonly hasShown = $derived(!!this.latest.current);
  private readonly whole = live(listDocuments, () => this.hasShown);
  private readonly isWhole = $derived(!!this.whole.current);
  private readonly identifiers = live(loadSearchableIdentifiers, () => this.isWhole);

  readonly all = $derived(this.whole.current ?? this.latest.current);

  /** Whether a search can still find more. */
  get isLoading(): boolean {
    return !this.identifiers.current;
  }

  /** `filter` is a status, `shipping`, `payment`, `trash`, or blank. Every word of the query must be found. */
  find(query: string, filter: string): Summary[] {
    const [terms, identifiers] = [searchable(query).split(' ').filter(Boolean), this.identifiers.current];
    return (this.all ?? []).filter(({ id, form, status, words, trashedAt }) => {
      const isInView =
        filter === 'trash'
          ? trashedAt
          : !trashedAt &&
            (!filter || status === filter || (isShipping(form) ? 'shipping' : 'payment') === filter);
      return isInView && terms.every((term) => words.includes(term) || identifiers?.get(id)?.includes(term));
    });
  }
}
