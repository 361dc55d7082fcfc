import type Big from 'big.js';
import { decimal } from '../model/values/decimal';
import type { ContractDocument, Line } from '../model/document/record';
import { error, notice, warning, type Finding } from '../model/finding';
import { isTag } from '../model/identifiers/rfid';
import { idOf } from '../model/shipping/items';
import { tallyPacking } from '../model/shipping/packing/tally';
import { allPacks, cubeOf, allContainers, piecesOf } from '../model/shipping/packing/containers';
import { lineName } from '../model/document/paths';
import { isLot } from '../model/shipping/shipment';
import { counted, linesOf, quoted, joined } from '../model/values/text';

function checkPacks(shipment: ContractDocument): Finding[] {
  const findings: Finding[] = [];
  const idsByClin = new Map(shipment.lines.map((line) => [line.clin, new Set(line.items.map(idOf))]));
  const lots = new Set(shipment.lines.filter(isLot).map(({ clin }) => clin));
  const tags = new Set<string>();

  for (const { pack, path } of allPacks(shipment.packs)) {
    if (pack.tag && !isTag(pack.tag))
      findings.push(
        error(`${path}.tag`, `RFID tag ${quoted(pack.tag)} is not 16, 24, 32 or 64 hexadecimal digits.`),
      );
    if (pack.tag && tags.has(pack.tag))
      findings.push(
        error(`${path}.tag`, `RFID tag ${pack.tag} is on two containers. A tag must never repeat.`),
      );
    tags.add(pack.tag);
    if (pack.dimensions && !cubeOf(pack.dimensions))
      findings.push(
        error(`${path}.dimensions`, `${quoted(pack.dimensions)} is not a size. Type it like 18 x 12 x 10.`),
      );

    pack.contents.forEach(({ clin, quantity, ids }, i) => {
      const at = `${path}.contents.${i}`;
      const known = idsByClin.get(clin);
      const packed = linesOf(ids);
      if (shipment.lines.length && !known)
        findings.push(
          error(
            `${at}.clin`,
            `A container holds line ${quoted(clin)}, which this shipment does not have. Take it out, or add the line.`,
          ),
        );
      const stray = known && packed.find((id) => !known.has(id));
      if (stray)
        findings.push(
          error(
            `${at}.ids`,
            `A container holds ${quoted(stray)}, which is not on line ${clin}. Take it out, or add it to the line.`,
          ),
        );
      if (decimal(quantity)?.lt(packed.length) && !lots.has(clin))
        findings.push(
          error(
            `${at}.quantity`,
            `A container holds ${quantity} of line ${clin}, but lists ${counted(packed.length, 'item')}.`,
          ),
        );
    });
  }
  return findings;
}

/** Warns of a container whose quantity splits a unit pack. One short pack for the line's remainder is allowed. */
function checkUnitPacksWhole(shipment: ContractDocument): Finding[] {
  const broken = new Map<number, Big[]>();
  for (const { level, loose } of allContainers(piecesOf(shipment))) {
    for (const { line, lineIndex, quantity } of level === 'unit' ? [] : loose) {
      const size = decimal(line.unitPack);
      if (size?.gt(0) && !quantity.mod(size).eq(0) && !broken.get(lineIndex)?.push(quantity))
        broken.set(lineIndex, [quantity]);
    }
  }
  return [...broken].flatMap(([index, [first, second]]) => {
    const { unitPack, quantity, unit } = shipment.lines[index] as Line;
    const isTheRest = !second && first && decimal(quantity)?.mod(unitPack).eq(first.mod(unitPack));
    return isTheRest
      ? []
      : warning(
          'packs',
          `A container with ${joined([first?.toFixed(), unit])} of ${lineName(shipment, index)} breaks a unit pack of ${unitPack}. Put a multiple of ${unitPack} in each.`,
        );
  });
}

/** What is packed wrongly, packed twice, or not packed yet. */
export function checkPacking(shipment: ContractDocument): Finding[] {
  if (!shipment.packs.length) return [];
  if (!shipment.lines.length) {
    return [
      notice(
        'packs',
        'This is packing alone. In the app it joins the stored shipment with the same contract and shipment number.',
      ),
      ...checkPacks(shipment),
    ];
  }
  const tallies = tallyPacking(shipment).flatMap(
    ({ line, lineIndex, remaining, unpacked, packedTwice }): Finding[] => {
      const name = lineName(shipment, lineIndex);
      // WAWF allows one item in several boxes, so this may be meant.
      if (packedTwice[0])
        return [
          warning(
            'packs',
            `${idOf(packedTwice[0])} of ${name} is packed twice. That is right only for an item that ships in several boxes.`,
          ),
        ];
      if (!decimal(line.quantity)) return [];
      if (remaining.lt(0))
        return [
          error(
            'packs',
            `${remaining.abs().toFixed()} more of ${name} is packed than is shipped. Pack the line again, or take some out.`,
          ),
        ];
      if (remaining.gt(0))
        return [warning('packs', `${remaining.toFixed()} ${line.unit} of ${name} is not packed yet.`)];
      return unpacked[0]
        ? [
            error(
              'packs',
              `${counted(unpacked.length, 'item')} of ${name}, such as ${idOf(unpacked[0])}, must be put in a container, so that its label can name it.`,
            ),
          ]
        : [];
    },
  );
  return [...checkPacks(shipment), ...tallies, ...checkUnitPacksWhole(shipment)];
}
