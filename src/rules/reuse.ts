import type { Shipment } from '../model/document';
import { warning, type Finding } from '../model/finding';

export const reuseMessage = (uii: string, reference: string): string =>
  `UII ${uii} is already on ${reference}. That is right only if the same item is shipped again, as after a repair.`;

/** UIIs that another document has. `used` gives that document's reference; `replaced` names one that does not count. */
export function reusedUiis(
  { lines }: Shipment,
  used: ReadonlyMap<string, string>,
  replaced?: string,
): Finding[] {
  const findings: Finding[] = [];
  if (!used.size) return findings;
  lines.forEach(({ items }, i) =>
    items.forEach(({ uii }, j) => {
      const reference = used.get(uii);
      if (reference && reference !== replaced && findings.length < 200)
        findings.push(warning(`lines.${i}.items.${j}.uii`, reuseMessage(uii, reference)));
    }),
  );
  return findings;
}
