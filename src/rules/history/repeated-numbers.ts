import type { ContractDocument } from '../../model/document/record';
import { isShipping } from '../../model/fields/field';
import { warning, type Finding, found } from '../../model/finding';
import { withoutFinalZ, isFinalShipment } from '../../model/identifiers/shipment-number';
import { contractKey } from '../../model/library/contracts';
import { captionAt } from '../../model/document/paths';
import { numberKey } from '../../model/requests/amounts';
import { fullShipmentNumber } from '../../model/shipping/shipment';

/** For each document of one file, the numbers that an earlier one on its contract and order has taken. */
export function repeatedNumbers(documents: ContractDocument[]): Finding[][] {
  const taken = new Map<string, ContractDocument>();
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

/** For each document of one file, a final shipment there that it comes after. */
export function afterFinalShipments(documents: ContractDocument[]): Finding[][] {
  // Another plant's series cannot be put in order with this one.
  const seriesOf = (document: ContractDocument): string =>
    [contractKey(document), document.form, document.shipmentNumber.slice(0, 3)].join(' ');
  const numberOf = ({ shipmentNumber }: ContractDocument): string => withoutFinalZ(shipmentNumber);
  const finals = new Map<string, ContractDocument>();
  for (const document of documents.filter(
    (one) => contractKey(one) && one.shipmentNumber && isFinalShipment(one),
  )) {
    const known = finals.get(seriesOf(document));
    if (!known || numberOf(document) < numberOf(known)) finals.set(seriesOf(document), document);
  }
  return documents.map((document) => {
    const final = finals.get(seriesOf(document));
    return found([
      final &&
        numberOf(final) < numberOf(document) &&
        warning(
          'shipmentNumber',
          `This comes after ${fullShipmentNumber(final)} (${final.reference}), which this file marks as the final shipment.`,
        ),
    ]);
  });
}
