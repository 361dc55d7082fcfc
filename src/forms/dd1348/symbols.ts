import { fieldsOf, message } from '../../drawing/iso15434';
import type { ListedItem } from '../../drawing/item-list';
import { decimal, plainMoney } from '../../model/values/decimal';
import type { Line, ContractDocument } from '../../model/document/record';
import { nsnDigits } from '../../model/identifiers/nsn';
import type { Milstrip } from '../../model/shipping/milstrip';

/** Forms go to office printers, whose 600 or 1200 dpi hold this grid exactly. */
export const FORM_DPI = 300;

/** Block 27's identifiers, as two other programs write them; see docs/conformance.md. */
const SUPPLY_IDS = {
  document: '12S',
  nsn: 'N',
  quantity: '7Q',
  routing: 'V',
  condition: '2R',
  price: '12Q',
  freightClass: '5P',
  uii: '25S',
  serial: 'S',
  lot: '1T',
  cage: '17V',
  partNumber: '1P',
};
const DOD_IDS = {
  project: '03',
  distribution: 'B6',
  consignee: '27',
  noun: '38',
  rdd: '32',
  priority: 'B7',
  supplementary: '81',
};

const encoded = (...envelopes: ['06' | '07', [string, string][]][]): string =>
  message(envelopes.map(([format, fields]) => ({ format, fields })));

/** Block 26: RIC, unit, quantity, condition, distribution and price, in 20 characters. Nothing if one does not fit. */
export function supplyCode({
  routingFrom,
  unit,
  quantity,
  condition,
  distribution,
  price,
}: Milstrip): string {
  const parts: [string, number][] = [
    [routingFrom, 3],
    [unit, 2],
    [quantity, 5],
    [condition, 1],
    [distribution.padEnd(3).slice(1), 2],
    [price, 7],
  ];
  const code = parts.map(([value, width]) => value.padEnd(width)).join('');
  return quantity && code.length === 20 ? code : '';
}

/** Block 27. `item` is the line's one serialized item; several go on the continuation page. */
export function releaseMessage(
  line: Line,
  shipment: ContractDocument,
  values: Milstrip,
  item?: ListedItem,
): string {
  const price = decimal(line.unitPrice);
  const supply = {
    ...item,
    document: values.document,
    nsn: nsnDigits(line.nsn),
    quantity: line.quantity + values.unit,
    routing: values.routingFrom,
    condition: values.condition,
    price: price && plainMoney(price) + (shipment.currency || 'USD'),
    freightClass: line.freightClass,
    lot: line.lot,
    cage: line.manufacturer || shipment.parties.prime.code,
    partNumber: line.partNumber,
  };
  const dod = {
    project: values.project,
    distribution: values.distribution,
    consignee: shipment.parties.markFor.code || shipment.parties.shipTo.code,
    // The field holds 20 characters; block 17 has the whole name.
    noun: line.noun.toUpperCase().slice(0, 20).trim(),
    rdd: values.requiredDelivery,
    priority: values.priority,
    supplementary: values.supplementaryAddress,
  };
  return encoded(['06', fieldsOf(SUPPLY_IDS, supply)], ['07', fieldsOf(DOD_IDS, dod)]);
}

export const continuationMessage = (line: Line, { document }: Milstrip, items: ListedItem[]): string =>
  encoded(
    ...[{ document, nsn: nsnDigits(line.nsn) }, ...items].map((values): ['06', [string, string][]] => [
      '06',
      fieldsOf(SUPPLY_IDS, values),
    ]),
  );
