import { isShipping } from '../../model/fields/field';
import { latestDocuments, listDocuments } from '../../store/documents';
import { loadSearchableIdentifiers } from '../../store/identifiers';
import { lastExports, type OutboxEntry } from '../../store/outbox';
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

  private readonly exports = live(lastExports, () => this.hasShown);

  readonly all = $derived(this.whole.current ?? this.latest.current);

  /** Whether a search can still find more. */
  get isLoading(): boolean {
    return !this.identifiers.current;
  }

  lastExportOf(id: string): OutboxEntry | undefined {
    return this.exports.current?.get(id);
  }

  private isIn(filter: string, { id, form, status, trashedAt }: Summary): boolean {
    if (trashedAt || filter === 'trash') return !!trashedAt && filter === 'trash';
    if (!filter || filter === (isShipping(form) ? 'shipping' : 'payment')) return true;
    const outcome = this.lastExportOf(id)?.outcome;
    if (outcome && status !== 'errors') return filter === (outcome === 'failed' ? 'rejected' : outcome);
    return filter === status;
  }

  /** `filter` is a status, an outcome, `shipping`, `payment`, `trash`, or blank. Every word of the query must be found. */
  find(query: string, filter: string): Summary[] {
    const [terms, identifiers] = [searchable(query).split(' ').filter(Boolean), this.identifiers.current];
    return (this.all ?? []).filter((summary) => {
      const { id, words } = summary;
      return (
        this.isIn(filter, summary) &&
        terms.every((term) => words.includes(term) || identifiers?.get(id)?.includes(term))
      );
    });
  }
}
