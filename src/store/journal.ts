import { asRow, restoreShipment, type Shipment } from '../model/document';
import { compare } from '../model/paths';
import { storedText } from '../model/stored-text';
import { inTransaction } from './database';
import { addDocument, loadIfSound, saveDocument } from './documents';

const PREFIX = 'dockmark-unsaved-';

/** A closing page cannot wait for IndexedDB, so what it has not saved goes to localStorage, which is written at once. */
export function keepUnsaved(id: string, shipment: Shipment, latestRevision: number): boolean {
  try {
    localStorage.setItem(
      PREFIX + id,
      `{"latestRevision":${latestRevision},"shipment":${storedText(shipment)}}`,
    );
    return true;
  } catch {
    return false;
  }
}

function unsaved(id: string): { latestRevision: number; shipment: Shipment } | undefined {
  try {
    const { latestRevision, shipment } = asRow(JSON.parse(localStorage.getItem(PREFIX + id) ?? ''));
    return { latestRevision: Number(latestRevision), shipment: restoreShipment(shipment) };
  } catch {
    return undefined;
  }
}

export function dropUnsaved(id: string): void {
  if (unsaved(id)) localStorage.removeItem(PREFIX + id);
}

export interface Recovery {
  /** The reference of a copy that was made, because another tab had saved the document since. */
  copy?: string;
  /** What could still not be stored. */
  stranded?: Shipment;
}

/** Stores what a closed page left of a document. */
export async function recover(id: string): Promise<Recovery> {
  const left = unsaved(id);
  if (!left) return {};
  const { shipment, latestRevision } = left;
  try {
    const copy = await inTransaction(async () => {
      const stored = await loadIfSound(id);
      if (stored && !compare(stored.shipment, shipment).length) return undefined;
      if (!stored || stored.summary.revision <= latestRevision)
        return void (await saveDocument(id, shipment));
      const reference = `${shipment.reference} (recovered)`.trim();
      await addDocument({ ...shipment, reference });
      return reference;
    });
    dropUnsaved(id);
    return { copy };
  } catch {
    return { stranded: shipment };
  }
}

export function unsavedIds(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) =>
      key.startsWith(PREFIX) ? key.slice(PREFIX.length) : [],
    );
  } catch {
    return [];
  }
}
