import { formOf, type ContractDocument, type Line } from '../document/record';
import { nsnDigits, parseNsn } from '../identifiers/nsn';
import { itemsOf } from '../shipping/items';
import { shippingTotals } from '../shipping/packing/totals';
import { measureOf, notesFor } from '../shipping/shipment';
import { militaryDate } from '../values/dates';
import { memoized } from '../values/memo';
import { captioned, joined } from '../values/text';
import { isCdrl } from './attachments';
import { isPlainService, pieces } from './sent-values';

/** A line has 25 descriptions of 75 characters (857 guide, 1.27). */
export const DESCRIPTION = { length: 75, most: 25 };

const looseSerials = memoized((line: Line): string[] =>
  itemsOf(line)
    .filter(({ uii, serial }) => serial && !uii.endsWith(serial))
    .map(({ serial }) => serial),
);

/** The numbers that the product IDs have no place for (DFARS F-301(b)(15)(i)(A)). */
function otherNumbers(line: Line, shipment: ContractDocument): string[] {
  const { prefix, suffix } = parseNsn(line.nsn) ?? {};
  const isService = isPlainService(shipment) || isCdrl(line);
  return [
    nsnDigits(line.nsn)
      ? captioned('NSN', isService || prefix || suffix ? line.nsn : '')
      : captioned('STOCK NO', line.nsn === 'NONE' ? '' : line.nsn),
    captioned('P/N', isService ? line.partNumber : ''),
    ...(isService ? line.productIds.map(({ qualifier, id }) => joined([qualifier, id])) : []),
    captioned('MFR CAGE', line.manufacturer),
  ];
}

/** What the DD 250 says once, after its last line. Here it goes with the first (F-301(b)(15)(iv)(J)). */
const closingNotes = memoized((shipment: ContractDocument): string[] => {
  const isCounted =
    formOf(shipment) === 'DD250' && (shipment.containers || shipment.packaging || shipment.packs.length);
  return [
    captioned(
      'SHIPPING CONTAINERS:',
      isCounted ? joined([shippingTotals(shipment).containers, shipment.packaging]) : '',
    ),
    captioned('SUBCONTRACT', shipment.subcontract),
  ];
});

function describe(line: Line, shipment: ContractDocument, serials: string[]): string[] {
  const own = [
    line.noun,
    ...otherNumbers(line, shipment),
    measureOf(line),
    (line.secondQuantity || line.secondUnit) && `(${joined([line.secondQuantity, line.secondUnit])})`,
    line.priceIsEstimate === 'Y' ? 'ESTIMATED UNIT PRICE' : '',
    captioned('TCN', line.ownTcn),
    captioned('LOT', line.lot),
    ...line.batches.map(({ lot, quantity, expires, manufacturer }) =>
      joined([
        captioned('LOT', lot),
        captioned('QTY', quantity),
        captioned('EXP', militaryDate(expires)),
        captioned('MFR', manufacturer),
      ]),
    ),
    joined([line.shippingName, line.unNumber, captioned('DODIC', line.dodic)]),
    captioned('S/N', serials.join(', ')),
    ...(line === shipment.lines[0] ? closingNotes(shipment) : []),
  ];
  return pieces([...own, ...notesFor('sendNotes', line, shipment)], DESCRIPTION.length);
}

export function hasTooManySerials(line: Line, shipment: ContractDocument): boolean {
  const serials = looseSerials(line);
  return (
    serials.length > 0 &&
    (serials.length > 1000 || describe(line, shipment, serials).length > DESCRIPTION.most)
  );
}

/** The noun, then all that the DD 250 prints of a line and WAWF has no field for (DFARS F-301(b)(15) to (17)). */
export const descriptionOf = (line: Line, shipment: ContractDocument, withSerials = true): string[] =>
  describe(line, shipment, withSerials && !hasTooManySerials(line, shipment) ? looseSerials(line) : []);
