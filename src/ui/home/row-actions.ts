import type { WorkRow } from '../../store/agenda';
import { setTrashed } from '../../store/documents/documents';
import { setContractsTrashed } from '../../store/library/contracts';
import { ship } from '../orders/ship.svelte';
import { paying } from '../payments/paying.svelte';

export { downloadList } from '../payments/downloads';

const idsOf = (rows: WorkRow[]): string[] => rows.map(({ id }) => id);

export const documentIdsOf = (rows: WorkRow[]): string[] => idsOf(rows.filter(({ summary }) => summary));
export const orderIdsOf = (rows: WorkRow[]): string[] => [
  ...new Set(idsOf(rows.filter(({ summary }) => !summary))),
];

export const shipRows = (rows: WorkRow[]): Promise<void> =>
  ship(rows.filter(({ clins }) => clins).map(({ id, clins }) => ({ id, clins })));

export const payRow = ({ id }: WorkRow): void => void (paying.documentId = id);

export const openReport = (): void => void (paying.isReporting = true);

export async function restoreRows(rows: WorkRow[]): Promise<void> {
  await setTrashed(documentIdsOf(rows), false);
  await setContractsTrashed(orderIdsOf(rows), false);
}
