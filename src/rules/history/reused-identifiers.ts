import type { ContractDocument } from '../../model/document/record';
import { warning, type Finding } from '../../model/finding';
import { tcnKey } from '../../model/identifiers/tcn';
import { tcnPaths } from '../../model/shipping/tcns';

export const reuseMessage = (uii: string, reference: string): string =>
  `UII ${uii} is already on ${reference}. That is right only if the same item is shipped again, as after a repair.`;

/** The UIIs and the TCNs that another document has. `used` gives that document's reference; `replaced` names one that does not count. */
export function reusedIdentifiers(
  document: ContractDocument,
  used: ReadonlyMap<string, string>,
  replaced?: string,
): Finding[] {
  const findings: Finding[] = [];
  if (!used.size) return findings;
  for (const [tcn, path] of tcnPaths(document)) {
    const holder = used.get(tcnKey(tcn));
    if (holder && holder !== replaced)
      findings.push(
        warning(
          path,
          `TCN ${tcn} is already on ${holder}. Each shipment has its own; a partial one changes its 16th character.`,
        ),
      );
  }
  document.lines.forEach(({ items }, i) =>
    items.forEach(({ uii }, j) => {
      const reference = used.get(uii);
      if (reference && reference !== replaced && findings.length < 200)
        findings.push(warning(`lines.${i}.items.${j}.uii`, reuseMessage(uii, reference)));
    }),
  );
  return findings;
}
