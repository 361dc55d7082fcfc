import { julianDate } from '../model/values/dates';
import type { Item, Line, ContractDocument } from '../model/document/record';
import { bareNumber } from '../model/identifiers/contract';
import { nsnDigits } from '../model/identifiers/nsn';
import { asInUii } from '../model/identifiers/uii';
import { serialOf } from '../model/shipping/items';
import { allPacks } from '../model/shipping/packing/containers';
import { fullShipmentNumber } from '../model/shipping/shipment';
import { tcnPaths } from '../model/shipping/tcns';
import type { ScannedField } from './envelope';
import { MEANINGS, type Meaning } from './identifiers';
import type { Scan } from './message';
import type { ScanClues } from './run-together';
import { isMessage } from './camera-repeats';

export const cluesOf = ({ lines }: ContractDocument, shapes: string[] = []): ScanClues => ({
  shapes,
  partNumbers: lines.flatMap((line) => [line.partNumber, line.uiiPartNumber]),
  hasUii: (uii) => lines.some(({ items }) => items.some((item) => item.uii === uii)),
});

export const scanned = ({ fields }: Scan, meaning: Meaning): string =>
  fields.find((field) => field.meaning === meaning)?.value ?? '';

export const hasPartNumber = (line: Line, partNumber: string): boolean =>
  [line.partNumber, line.uiiPartNumber, ...line.items.map((item) => item.partNumber)].some(
    (own) => own && asInUii(own) === asInUii(partNumber),
  );

/** The lines that agree with every one of the scan's NSN, part number and CLIN. A plain bar code may be an NSN. */
export function linesOfScan(scan: Scan, { lines }: ContractDocument): Line[] {
  const part = scanned(scan, 'partNumber');
  const clin = scanned(scan, 'clin');
  const nsn = scanned(scan, 'nsn').slice(0, 13) || nsnDigits(scan.text);
  if (!nsn && !part) return [];
  return lines.filter(
    (line) =>
      (!nsn || nsnDigits(line.nsn) === nsn) &&
      (!part || hasPartNumber(line, part)) &&
      (!clin || line.clin === clin),
  );
}

export interface Found {
  line: Line;
  item: Item;
}

/** The shipment's items that a UII, or else a serial, could be. */
export function findItems(
  { uii, serial }: { uii: string; serial: string },
  lines: Line[],
  shipment: ContractDocument,
): Found[] {
  return lines.flatMap((line) =>
    line.items
      .filter((item) => (uii ? item.uii === uii : serialOf(item, line, shipment) === serial))
      .map((item) => ({ line, item })),
  );
}

/** The values that a field of each meaning may have on this shipment's labels. */
function expectations(shipment: ContractDocument, lines: Line[]): Partial<Record<Meaning, string[]>> {
  const { contract, order, parties } = shipment;
  const items = lines.flatMap((line) =>
    line.items.map((item) => ({ item, serial: serialOf(item, line, shipment) })),
  );
  return {
    uii: items.flatMap(({ item }) => [item.uii, ...item.embedded.map(({ uii }) => uii)]),
    nsn: lines.map(({ nsn }) => nsnDigits(nsn)),
    tcn: [...tcnPaths(shipment).keys()],
    contract: [contract, order, contract + order].map(bareNumber),
    shipment: [fullShipmentNumber(shipment)],
    clin: lines.map(({ clin }) => clin),
    cage: [parties.prime.code, ...lines.flatMap((line) => [line.manufacturer, line.uiiEnterprise])],
    consignee: [parties.markFor.code || parties.shipTo.code],
    partNumber: [
      ...lines.flatMap((line) => [line.partNumber, line.uiiPartNumber]),
      ...items.map(({ item }) => item.partNumber),
    ].flatMap((part) => [part, asInUii(part)]),
    serial: items.map(({ serial }) => serial),
    lot: lines.flatMap(({ lot }) => [lot, asInUii(lot)]),
    document: [
      shipment.requisition,
      ...lines.flatMap(({ milstrips, milstripCard }) => [
        ...milstrips.map(({ number }) => number),
        milstripCard.slice(29, 44).trim(),
      ]),
    ].map(bareNumber),
    shipped: [julianDate(shipment.shipped)],
    priority: [shipment.priority.replace(/^TP-?/, '')],
    account: [shipment.accountCode],
  };
}

export interface CheckedField extends ScannedField {
  /** None for a field that is only shown. */
  matches?: boolean;
  expected?: string;
}

/** Each field of a scan against the shipment. Once a field has named the line, the rest must be that line's. */
export function checkScan(scan: Scan, shipment: ContractDocument): CheckedField[] {
  const named = linesOfScan(scan, shipment);
  const byNsn = shipment.lines.filter(({ nsn }) => nsn && nsnDigits(nsn) === scanned(scan, 'nsn'));
  const isSeveralLines = scan.fields.filter(({ meaning }) => meaning === 'nsn').length > 1;
  const expected = expectations(
    shipment,
    (!isSeveralLines && [named, byNsn].find((lines) => lines.length)) || shipment.lines,
  );

  if (!isMessage(scan.text)) {
    const meaning = (Object.keys(expected) as Meaning[]).find((key) => expected[key]?.includes(scan.text));
    const isTag = allPacks(shipment.packs).some(({ pack }) => pack.tag === scan.text);
    return [
      {
        name: meaning ? MEANINGS[meaning] : isTag ? 'RFID tag' : 'Bar code',
        value: scan.text,
        matches: !!meaning || isTag,
      },
    ];
  }
  const derived = scan.items.filter(
    ({ uii }) => uii && !scan.fields.some(({ meaning, value }) => meaning === 'uii' && value === uii),
  );
  const fields = [
    ...scan.fields,
    ...derived.map(({ uii }): ScannedField => ({ meaning: 'uii', name: MEANINGS.uii, value: uii })),
  ];
  return fields.map((field) => {
    const values = field.meaning && expected[field.meaning]?.filter(Boolean);
    if (!values) return field;
    const distinct = [...new Set(values)];
    return {
      ...field,
      matches: values.includes(field.value),
      expected: distinct.length > 3 ? undefined : distinct.join(' or ') || 'none',
    };
  });
}

/** Checks one 2D message, or the linear codes of one label. Beside a TCN, a small number is the piece's. */
export function checkLabel(scans: Scan[], shipment: ContractDocument): CheckedField[] {
  const fields = scans.flatMap((scan) => checkScan(scan, shipment));
  if (scans.some(({ text }) => isMessage(text))) return fields;
  const hasTcn = fields.some(({ name }) => name === MEANINGS.tcn);
  return fields.map((field) =>
    hasTcn && /^\d{1,4}$/.test(field.value)
      ? { meaning: 'piece', name: MEANINGS.piece, value: field.value }
      : {
          ...field,
          meaning: (Object.keys(MEANINGS) as Meaning[]).find((key) => MEANINGS[key] === field.name),
        },
  );
}
