import { suggestedPaySystem } from '../../model/wawf/billing';
import { PAY_SYSTEMS } from '../../model/codes/pay-systems';
import type { ContractDocument } from '../../model/document/record';

const MOST = 30;

export function paySystemInput(document: ContractDocument): { placeholder?: string } {
  const system = suggestedPaySystem(document);
  return { placeholder: system && `${PAY_SYSTEMS[system]} (suggested)` };
}

/** The first entries whose code or name holds what was typed, for a field's drop-down list. */
export function suggested<Entry>(
  entries: Entry[],
  typed: string,
  describe: (entry: Entry) => [code: string, name: string],
): Record<string, string> {
  const found: [string, string][] = [];
  for (const entry of entries) {
    const [code, name] = describe(entry);
    if (code && `${code} ${name.toUpperCase()}`.includes(typed) && found.push([code, name]) === MOST) break;
  }
  return Object.fromEntries(found);
}
