import type { ImportedDocument } from '../interchange/imported';
import { formOf } from '../model/document/record';
import { notice } from '../model/finding';
import { nextShipmentNumber } from '../model/identifiers/shipment-number';
import { isPackingAlone } from '../model/filing/add-from-file';
import { companyOf } from '../model/library/addresses';
import { completer } from '../model/library/complete-import';
import { contractKey } from '../model/library/contracts';
import { hasShelfLife } from '../model/marking/shelf-life';
import type { Settings } from '../model/settings';

/** The company and a shipment number wherever the file has none. The command has no library, and no history. */
export function withSettings(documents: ImportedDocument[], settings: Settings): ImportedDocument[] {
  const complete = completer({ company: companyOf(settings), addresses: [], parts: [], contracts: [] });
  const prefix = settings.shipmentPrefix.trim().toUpperCase();
  const used = new Map<string, string[]>();
  for (const { document } of documents) {
    const key = contractKey(document);
    if (!used.get(key)?.push(document.shipmentNumber)) used.set(key, [document.shipmentNumber]);
  }

  return documents.map((imported) => {
    if (isPackingAlone(imported.document)) return imported;
    const { document, fills } = complete(imported.document);
    const key = contractKey(document);
    const isWanted = prefix && key && !document.shipmentNumber && formOf(document) === 'DD250';
    const number = isWanted && nextShipmentNumber(used.get(key) ?? [], prefix);
    const findings = [
      ...imported.findings,
      ...fills.map(({ path, what, value }) =>
        notice(path, `${what} is filled in from the settings: ${value}.`),
      ),
    ];
    if (!number) return { ...imported, document, findings };
    used.set(key, [number]);
    const told = notice(
      'shipmentNumber',
      `The file gives no shipment number, so ${number} is used. The command knows of no shipment outside this file: if that number has been used, put the right one in the file.`,
    );
    return { ...imported, document: { ...document, shipmentNumber: number }, findings: [...findings, told] };
  });
}

/** An award says that an item has a shelf life, but only the shipper knows when that began. */
export const withShelfDate = (documents: ImportedDocument[], shelfDate: string): ImportedDocument[] =>
  documents.map((imported) => {
    const lines = imported.document.lines.map((line) =>
      hasShelfLife(line) && !line.shelfDate && !line.shelfStart ? { ...line, shelfDate } : line,
    );
    return { ...imported, document: { ...imported.document, lines } };
  });
