import { fitOf, searchTerms } from '../../scanning/find-shipment';
import { isShipping } from '../../model/fields/field';
import { listDocuments, loadIfSound } from '../../store/documents/documents';
import { loadSearchableIdentifiers } from '../../store/documents/identifiers';
import { searchable, type Summary } from '../../store/documents/summary';

/** Shorter than any UII or TCN. */
const SHORTEST_IDENTIFIER = 8;

/** The shipments that a label fits best, the newest first. Only those that hold its most telling value are opened. */
export async function findShipments(codes: string[]): Promise<Summary[]> {
  const [summaries, identifiers] = await Promise.all([listDocuments(), loadSearchableIdentifiers()]);
  const terms = searchTerms(codes).map(searchable);
  const runTogether = searchable(codes.join());
  const candidates = summaries.filter(({ id, form, words, trashedAt }) => {
    if (trashedAt || !isShipping(form)) return false;
    const own = identifiers.get(id) ?? '';
    return terms.length
      ? terms.some((term) => words.includes(term) || own.includes(term))
      : own.split(/\s/).some((one) => one.length >= SHORTEST_IDENTIFIER && runTogether.includes(one));
  });
  const fits: number[] = [];
  for (const { id } of candidates) {
    const stored = await loadIfSound(id);
    fits.push(stored ? fitOf(codes, stored.document) : 0);
  }
  const best = Math.max(1, ...fits);
  return candidates.filter((_, i) => fits[i] === best);
}
