import { PRESERVATION, markedMethod } from '../../model/codes/preservation';
import { PACK_LEVELS, type PackLevel } from '../../model/codes/transport';
import { UNITS, isMeasure } from '../../model/codes/units';
import { lineName, valueAt } from '../../model/document/paths';
import type { ContractDocument, Line } from '../../model/document/record';
import { error, found, notice, warning, type Finding } from '../../model/finding';
import { isPiid } from '../../model/identifiers/contract';
import { boxMarksOf } from '../../model/marking/box-marks';
import { markingAddition } from '../../model/marking/special-codes';
import { isBagBoxed } from '../../model/pack-plan/codes';
import { needsUiis, uiiPartsOf } from '../../model/shipping/items';
import { allContainers, loadsIn, piecesOf, type Container } from '../../model/shipping/packing/containers';
import { isGoods } from '../../model/shipping/shipment';
import { decimal } from '../../model/values/decimal';
import { memoized, memoizedWhile } from '../../model/values/memo';
import { counted, lookUp, quoted } from '../../model/values/text';
import { missing, missingLines, missingOnLines } from '../missing';
import { checkIntermediates } from './intermediates';
import { checkShelfLife } from './shelf-life';

/** Labels are refused outright when the contract asks for another standard. */
export function checkLabelStandard({ gsa, labelStandard }: ContractDocument): Finding[] {
  if (labelStandard !== 'FedStd123' && (gsa !== 'Y' || labelStandard)) return [];
  const cause = labelStandard ? 'This shipment asks for FED-STD-123 labels.' : 'This is a GSA order.';
  const message = `${cause} FED-STD-123 is for civilian consignees, and MIL-STD-129 for military ones (GSAR 552.211-73). Dockmark prints only MIL-STD-129: for a military consignee, choose it as the label standard (LABEL-STD: MilStd129).`;
  return [error('labelStandard', message)];
}

/** The slips that DLA's discrepancy reports name most. */
function checkLine(line: Line, path: string, name: string, shipment: ContractDocument): Finding[] {
  const method = markedMethod(line.preservation);
  const findings = [
    !line.nsn &&
      !line.partNumber &&
      (line.noun ? warning : error)(`${path}.nsn`, `Neither an NSN nor a part number is given for ${name}.`),
    !line.nsn &&
      line.partNumber &&
      warning(`${path}.nsn`, `The NSN of ${name} is missing. Type NONE if the contract gives none.`),
    line.unit &&
      !lookUp(UNITS, line.unit) &&
      warning(
        `${path}.unit`,
        `${quoted(line.unit)} on ${name} is not a usual unit of issue. Check it against the contract.`,
      ),
    method &&
      !lookUp(PRESERVATION, method) &&
      !/^M[A-Z]{2}$/.test(method) &&
      warning(
        `${path}.preservation`,
        `${quoted(line.preservation)} on ${name} is not a MIL-STD-2073 method, such as M10 or M41.`,
      ),
    isBagBoxed(line) &&
      notice(
        `${path}.preservation`,
        `Method ${method} on ${name} has a bag inside a box. Each unit label prints twice, for both.`,
      ),
    line.unNumber &&
      !line.shippingName &&
      warning(`${path}.shippingName`, `The UN number of ${name} needs its proper shipping name beside it.`),
    line.markingText && warning(`${path}.markingText`, markingAddition(line, name)),
    needsUiis(line) &&
      warning(
        `${path}.items`,
        `At $5,000 or more each, the items of ${name} need UIIs, unless the contract exempts them.`,
      ),
    decimal(line.unitPack)?.eq(0) &&
      error(`${path}.unitPack`, `The quantity per unit pack of ${name} must be above zero.`),
  ];
  return [...found(findings), ...checkShelfLife(line, path, name, shipment)];
}

const keptLineFindings = memoizedWhile(checkLine, (_, path, name, shipment) => [
  path,
  name,
  shipment.shipped,
]);

/** What an identification label needs, and the gaps that most often get one rejected. */
export const checkIdentification = memoized((shipment: ContractDocument): readonly Finding[] => {
  const mixUps = ['contract', 'order', 'parties.prime.code'].filter((path) =>
    /[IO]/.test(String(valueAt(shipment, path))),
  );
  return [
    ...checkLabelStandard(shipment),
    ...missingLines(shipment),
    ...missingOnLines('error', shipment, ['quantity']),
    ...missing('warning', shipment, isPiid(shipment.order) ? [] : ['contract']),
    ...missing(
      'warning',
      shipment,
      shipment.lines.every((line) => line.manufacturer) ? [] : ['parties.prime.code'],
    ),
    ...mixUps.map((path) =>
      warning(
        path,
        `${quoted(String(valueAt(shipment, path)))} holds a letter I or O, which such numbers never do. Is it a 1 or a 0?`,
      ),
    ),
    ...missingOnLines('warning', shipment, ['noun', 'unit', 'preservation', 'packDate'], isGoods),
    ...checkTakenSerials(shipment),
    ...shipment.lines.flatMap((line, i) =>
      isGoods(line) ? keptLineFindings(line, `lines.${i}`, lineName(shipment, i), shipment) : [],
    ),
    ...boxMarksOf(shipment).map(({ severity, field, message }) => ({ severity, field, message })),
  ];
});

/** A weight or cube that a container lacks, or that it borrows from a line whose boxes are not all alike. */
export function checkSizes(
  named: [Container, string][],
  keys: ('weight' | 'cube')[],
  shipment: ContractDocument,
): Finding[] {
  const firstQuantities = new Map<number, string>();
  return named.flatMap(([container, name]) => {
    const [load] = loadsIn(container);
    if (!load) return [];
    const quantity = load.quantity.toFixed();
    if (!firstQuantities.has(load.lineIndex)) firstQuantities.set(load.lineIndex, quantity);
    const isBorrowed =
      shipment.packs.length && container.weight && !valueAt(shipment, `${container.path}.weight`);
    const isUnlike = isBorrowed && firstQuantities.get(load.lineIndex) !== quantity;
    return [
      ...keys
        .filter((key) => !container[key])
        .map((key) => warning(`${container.path}.${key}`, `The ${key} of ${name} is missing.`)),
      ...(isUnlike
        ? [
            warning(
              `${container.path}.weight`,
              `${name} holds another quantity than its line's first box, but has the same weight. Weigh it.`,
            ),
          ]
        : []),
    ];
  });
}

export const namedAt = (level: string, shipment: ContractDocument): [Container, string][] =>
  allContainers(piecesOf(shipment))
    .filter((container) => container.level === level)
    .map((container, i) => [container, `${PACK_LEVELS[container.level]} ${i + 1}`]);

export function checkContainerCount(shipment: ContractDocument): Finding[] {
  const stated = decimal(shipment.containers);
  const boxes = namedAt('exterior', shipment).length;
  return found([
    stated &&
      !stated.eq(boxes) &&
      !stated.eq(piecesOf(shipment).length) &&
      warning(
        'packs',
        `The shipment says it has ${counted(stated.toNumber(), 'container')}, but is packed in ${boxes}. The labels follow the packing.`,
      ),
  ]);
}

const takesSerial = (line: Line, shipment: ContractDocument): boolean =>
  line.items.some((item) => item.uii && !item.serial && uiiPartsOf(item, line, shipment).type === 'UID1');

/** M12 lets an item's own serial differ from the one in its construct 1 UII. */
function checkTakenSerials(shipment: ContractDocument): Finding[] {
  const index = shipment.lines.findIndex((line) => takesSerial(line, shipment));
  return found([
    index >= 0 &&
      notice(
        `lines.${index}.items`,
        'A construct 1 UII has no serial number beside it, so its own end is printed as one. Enter the serial if the item has another.',
      ),
  ]);
}

const MANY_LABELS = 20;

function checkUnitPacks(shipment: ContractDocument): Finding[] {
  const firstOpen = (test: (line: Line) => unknown): number =>
    shipment.lines.findIndex((line) => !line.unitPack && !line.items.length && test(line));
  const many = firstOpen(({ unit, quantity }) => !isMeasure(unit) && decimal(quantity)?.gte(MANY_LABELS));
  const measured = firstOpen(({ unit, quantity }) => isMeasure(unit) && decimal(quantity)?.gt(1));
  return found([
    many >= 0 &&
      notice(
        `lines.${many}.unitPack`,
        `Each item of ${lineName(shipment, many)} gets a unit label. If the contract packs several together, give the quantity per unit pack.`,
      ),
    measured >= 0 &&
      notice(
        `lines.${measured}.unitPack`,
        `The goods of ${lineName(shipment, measured)} are sold by measure, so each box holds one unit pack. If the contract divides them, give the quantity per unit pack.`,
      ),
  ]);
}

export function checkContainers(level: PackLevel, shipment: ContractDocument): Finding[] {
  if (level === 'unit') return checkUnitPacks(shipment);
  if (level === 'intermediate') return checkIntermediates(shipment);
  return [
    ...(level === 'exterior' ? checkIntermediates(shipment) : []),
    ...missing('warning', shipment, ['shipmentNumber']),
    ...missingOnLines('warning', shipment, ['clin']),
    ...checkContainerCount(shipment),
    ...checkSizes(namedAt(level, shipment), ['weight'], shipment),
  ];
}
