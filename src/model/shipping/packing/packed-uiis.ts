import { decimal } from '../../values/decimal';
import { newRow, type ContractDocument } from '../../document/record';
import { notice, type Finding } from '../../finding';
import { idOf } from '../items';
import { counted, linesOf } from '../../values/text';
import { allPacks } from './containers';

/** A file may name a UII only where it is packed. Its line takes it, if the line has room. */
export function withPackedUiis(shipment: ContractDocument): {
  document: ContractDocument;
  findings: Finding[];
} {
  const packed = new Map<string, Set<string>>();
  for (const { clin, ids } of allPacks(shipment.packs).flatMap(({ pack }) => pack.contents)) {
    const all = packed.get(clin) ?? new Set();
    packed.set(clin, all);
    for (const id of linesOf(ids)) all.add(id);
  }

  const findings: Finding[] = [];
  const lines = shipment.lines.map((line, i) => {
    const missing = packed.get(line.clin);
    for (const item of line.items) missing?.delete(idOf(item));
    if (!missing?.size || !decimal(line.quantity)?.gte(line.items.length + missing.size)) return line;
    findings.push(
      notice(`lines.${i}.items`, `Line ${line.clin} took ${counted(missing.size, 'UII')} from the packing.`),
    );
    return { ...line, items: [...line.items, ...[...missing].map((uii) => newRow('items', { uii }))] };
  });
  return { document: { ...shipment, lines }, findings };
}
