import type { Line, Shipment } from './document';
import { nsnDigits } from './identifiers/nsn';
import { itemsOf } from './items';
import { addressLines, isServices, notesFor } from './shipment';
import { captioned, joined, linesOf } from './text';

/** Text in pieces of at most `size` characters, broken at spaces where it has them. */
export const pieces = (lines: string[], size: number): string[] =>
  lines
    .flatMap((line) => line.match(new RegExp(`\\S.{0,${size - 1}}(?= |$)|\\S{${size}}`, 'g')) ?? [])
    .map((piece) => piece.trim());

/** Qualifier and id. The NSN leads; with no number at all, the id is NONE (856 Property guide, 1.5). */
export function productIdsOf(line: Line, shipment: Shipment): [string, string][] {
  if (isServices(shipment)) return [['SV', 'SERVICES']];
  const all: [string, string][] = [
    ['FS', nsnDigits(line.nsn)],
    ['VP', line.partNumber],
    ...line.productIds.map(({ qualifier, id }): [string, string] => [qualifier, id]),
  ];
  const given = all.filter(([, id]) => id);
  return given.length ? given : [['VP', 'NONE']];
}

/** The noun, then what DFARS F-301(b)(15) puts in the description: lot, serials that no UII carries, and notes. */
export function descriptionOf(line: Line, shipment: Shipment, withSerials = true): string[] {
  const serials = itemsOf(line)
    .filter(({ uii, serial }) => serial && !uii.endsWith(serial))
    .map(({ serial }) => serial);
  const stockNumber = nsnDigits(line.nsn) || line.nsn === 'NONE' ? '' : line.nsn;
  const lines = [
    line.noun,
    captioned('STOCK NO', stockNumber),
    captioned('LOT', line.lot),
    withSerials ? captioned('S/N', serials.join(', ')) : '',
  ];
  return [...lines, ...notesFor('sendNotes', line, shipment)].filter(Boolean);
}

/** A mark-for with no code is instructions, not an address. */
export const markForText = ({ parties: { markFor }, markForInstructions }: Shipment): string[] =>
  [...(markFor.code ? [] : addressLines(markFor)), ...linesOf(markForInstructions)].filter(Boolean);

/** Fast pay has no inspection at source. */
export const inspectionPointOf = ({ inspectionPoint }: Shipment): string =>
  inspectionPoint === 'F' ? 'D' : inspectionPoint;

/** For services, the site or else the ship-to is the acceptor's code (DFARS F-301(b)(15)(ii)(B)). */
export const destinationCode = (shipment: Shipment): string =>
  (isServices(shipment) && shipment.parties.service.code) || shipment.parties.shipTo.code;

export const milstripQuantity = (line: Line, quantity: string): string => quantity || line.quantity;

export const commentText = (shipment: Shipment): string => joined(linesOf(shipment.comments));
