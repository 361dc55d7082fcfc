import type { Shipment } from '../model/document';
import { readValue } from '../model/fields/read';
import type { Finding } from '../model/finding';
import { captionAt, eachValue } from '../model/paths';

/** Every value that its field cannot read, or doubts. */
export function checkValues(shipment: Shipment, today: string): Finding[] {
  const findings: Finding[] = [];
  eachValue(shipment, (value, path, field) => {
    if (path.includes('unknown.')) return;
    const { problem } = readValue(value, field, today);
    if (problem)
      findings.push({ ...problem, field: path, message: `${captionAt(shipment, path)}: ${problem.message}` });
  });
  return findings;
}
