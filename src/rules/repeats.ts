import type { Shipment } from '../model/document';
import { isShipping } from '../model/fields/field';
import { warning, type Finding } from '../model/finding';
import { withoutFinalZ } from '../model/identifiers/shipment-number';
import { contractKey } from '../model/library/contracts';
import { captionAt } from '../model/paths';
import { numberKey } from '../model/requests/amounts';

/** For each document of one file, the numbers that an earlier one on its contract and order has taken. */
export function repeatedNumbers(documents: Shipment[]): Finding[][] {
  const taken = new Map<string, Shipment>();
  return documents.map((document) => {
    const own = isShipping(document.form) ? 'shipmentNumber' : numberKey(document);
    // A void and the document that takes its place share their numbers.
    const keys =
      contractKey(document) && document.lines.length && !document.fileAction
        ? new Set([own, 'invoiceNumber'] as const)
        : [];
    return [...keys].flatMap((key) => {
      const number = key === 'shipmentNumber' ? withoutFinalZ(document[key]) : document[key];
      const place = [contractKey(document), key === 'invoiceNumber' ? '' : document.form, key, number].join(
        ' ',
      );
      const earlier = taken.get(place);
      if (number && !earlier) taken.set(place, document);
      return earlier
        ? warning(
            key,
            `${captionAt(document, key)} ${number} is also on ${earlier.reference}, earlier in this file. WAWF refuses a repeat.`,
          )
        : [];
    });
  });
}
