import type { Line, ContractDocument } from '../document/record';

export const tcnOf = (line: Line, shipment: ContractDocument): string => line.ownTcn || shipment.tcn;

/** The different TCNs of some lines, in order. */
export const tcnsOf = (lines: Line[], shipment: ContractDocument): string[] => [
  ...new Set(lines.map((line) => tcnOf(line, shipment)).filter(Boolean)),
];

/** Every TCN that a document gives, with the first field that gives it. */
export function tcnPaths({ tcn, lines }: ContractDocument): Map<string, string> {
  const paths = new Map<string, string>(tcn ? [[tcn, 'tcn']] : []);
  lines.forEach(({ ownTcn }, i) => ownTcn && !paths.has(ownTcn) && paths.set(ownTcn, `lines.${i}.ownTcn`));
  return paths;
}

/**
 * The TCN that some lines travel under together. If their TCNs differ, it is the shipment's TCN. If that is blank, or
 * belongs only to other lines, it is the first line's.
 */
export function leadTcn(lines: Line[], shipment: ContractDocument): string {
  const tcns = tcnsOf(lines, shipment);
  const isAnothers = (): boolean =>
    !tcns.includes(shipment.tcn) && shipment.lines.some((line) => tcnOf(line, shipment) === shipment.tcn);
  return (tcns.length === 1 || isAnothers() ? tcns[0] : shipment.tcn || tcns[0]) ?? '';
}

/** WAWF has one TCN for a whole document. */
export const documentTcn = (shipment: ContractDocument): string =>
  shipment.tcn || leadTcn(shipment.lines, shipment);
