import { contractKey } from '../../model/library/contracts';
import { agendaOf, type WorkRow } from '../../store/agenda';
import { documentsOnAny, latestDocuments, listDocuments } from '../../store/documents/documents';
import { loadSearchableIdentifiers } from '../../store/documents/identifiers';
import { searchable } from '../../store/documents/summary';
import { loadEvents } from '../../store/history';
import { latestContracts, listAllContracts } from '../../store/library/contracts';
import { live } from '../parts/live-query.svelte';

const SCREENFUL = 20;

/** The documents and orders that changed last, with all that their rows depend on. */
async function latestRows(): Promise<WorkRow[]> {
  const [latest, contracts] = await Promise.all([latestDocuments(SCREENFUL), latestContracts(SCREENFUL)]);
  const related = await documentsOnAny(
    contracts.map(({ terms }) => contractKey(terms)),
    3 * SCREENFUL,
  );
  const summaries = [
    ...new Map([...latest, ...(related ?? [])].map((summary) => [summary.id, summary])).values(),
  ];
  return agendaOf(summaries, await loadEvents(summaries.map(({ id }) => id)), related ? contracts : []);
}

/** The rows of the home screen. The latest show at once; the rest, and their UIIs, follow. */
export class Catalog {
  private readonly latest = live(latestRows, () => !this.isWhole);
  private readonly hasShown = $derived(!!this.latest.current);
  private readonly summaries = live(listDocuments, () => this.hasShown);
  private readonly events = live(loadEvents, () => this.hasShown);
  private readonly contracts = live(listAllContracts, () => this.hasShown);
  private readonly whole: WorkRow[] | undefined = $derived(
    this.summaries.current &&
      this.events.current &&
      this.contracts.current &&
      agendaOf(this.summaries.current, this.events.current, this.contracts.current),
  );
  readonly isWhole: boolean = $derived(!!this.whole);
  private readonly identifiers = live(loadSearchableIdentifiers, () => this.isWhole);

  readonly rows = $derived(this.whole ?? this.latest.current);

  /** Whether a search can still find more. */
  get isLoading(): boolean {
    return !this.identifiers.current;
  }

  /** Every word of the query must be found. */
  find(query: string): WorkRow[] {
    const terms = searchable(query).split(' ').filter(Boolean);
    const identifiers = this.identifiers.current;
    const rows = this.rows ?? [];
    return terms.length
      ? rows.filter(({ id, words }) =>
          terms.every((term) => words.includes(term) || identifiers?.get(id)?.includes(term)),
        )
      : rows;
  }
}
