import type { Line, Shipment } from '../model/document';
import { error, type Finding, type Severity } from '../model/finding';
import { captionAt, valueAt } from '../model/paths';

/** A finding for each of these fields that is blank. */
export const missing = (severity: Severity, shipment: Shipment, paths: string[]): Finding[] =>
  paths
    .filter((path) => !valueAt(shipment, path))
    .map((field) => ({ severity, field, message: `${captionAt(shipment, field)} is missing.` }));

export const missingOnLines = (
  severity: Severity,
  shipment: Shipment,
  keys: (keyof Line)[],
  isAsked: (line: Line) => boolean = () => true,
): Finding[] =>
  shipment.lines.flatMap((line, i) =>
    missing(
      severity,
      shipment,
      keys.filter((key) => !line[key] && isAsked(line)).map((key) => `lines.${i}.${key}`),
    ),
  );

export const missingLines = (shipment: Shipment): Finding[] =>
  shipment.lines.length ? [] : [error('lines', 'There are no line items yet. Add one.')];
