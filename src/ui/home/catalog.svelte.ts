import { isShipping } from '../../model/fields/field';
import { latestDocuments, listDocuments } from '../../store/documents/documents';
import { loadSearchableIdentifiers } from '../../store/documents/identifiers';
import { lastAmong, listOutbox } from '../../store/outbox/outbox';
import type { OutboxEntry } from '../../store/outbox/entry';
import { outcomeFor, realExports } from '../../store/outbox/payments';
import { searchable, type Summary } from '../../store/documents/summary';
import { live } from '../parts/live-query.svelte';

const SCREENFUL = 60;

/** The stored documents, for a component. The latest show at once; the rest, and their UIIs, follow. */
export class Catalog {
  private readonly latest = live(() => latestDocuments(SCREENFUL));
  private readonly hasShown = $derived(!!this.latest.current);
  private readonly whole = live(listDocuments, () => this.hasShown);
  private readonly isWhole = $derived(!!this.whole.current);
  private readonly identifiers = live(loadSearchableIdentifiers, () => this.isWhole);

  private readonly outbox = live(listOutbox, () => this.hasShown);
  private readonly lastExports = $derived(lastAmong(this.outbox.current ?? []));

  /** Each is absent until all of it has been read. */
  readonly everything = $derived(this.whole.current);
  readonly realExports = $derived(this.outbox.current && realExports(this.outbox.current));

  readonly all = $derived(this.whole.current ?? this.latest.current);

  /** Whether a search can still find more. */
  get isLoading(): boolean {
    return !this.identifiers.current;
  }

  /** The export that gives a document its status, as if it held no other. What is paid stays paid. */
  exportOf({ id, status }: Summary): OutboxEntry | undefined {
    const paid = this.realExports?.get(id)?.find(({ outcome }) => outcome === 'paid');
    const entry = paid ?? (status === 'errors' ? undefined : this.lastExports.get(id));
    return entry && { ...entry, outcome: outcomeFor(entry, id), documentIds: [id], payments: undefined };
  }

  private isIn(filter: string, summary: Summary): boolean {
    const { form, status, trashedAt } = summary;
    if (trashedAt || filter === 'trash') return !!trashedAt && filter === 'trash';
    if (!filter || filter === (isShipping(form) ? 'shipping' : 'payment')) return true;
    const outcome = this.exportOf(summary)?.outcome;
    if (outcome) return filter === (outcome === 'failed' ? 'rejected' : outcome);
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
