import { PACK_LEVELS, type PackLevel } from '../model/codes/transport';
import type { ContractDocument } from '../model/document/record';
import { isBagBoxed } from '../model/pack-plan/codes';
import type { Settings } from '../model/settings';
import {
  allContainers,
  dealt,
  loadsIn,
  packCount,
  piecesOf,
  type Container,
  type Load,
} from '../model/shipping/packing/containers';
import { impliedIntermediateCount, impliedIntermediates } from '../model/shipping/packing/intermediates';
import { tallyPacking } from '../model/shipping/packing/tally';
import { unitPackSize } from '../model/shipping/packing/unit-packs';
import { memoizedWhile } from '../model/values/memo';
import { joined } from '../model/values/text';
import { identificationLabel } from './id-label';
import { identifiedBy, identify, markedItems, type Identification } from './identification';
import type { Label } from './label';

/** A container with something to mark, or a unit pack that the tree only implies. */
export interface Marked {
  name: string;
  identification: Identification;
  container?: Container;
  /** It gets two labels: on two faces, or on a bag and on its box. */
  isTwice: boolean;
}

const containersAt = (level: PackLevel, shipment: ContractDocument): Container[] =>
  allContainers(piecesOf(shipment)).filter((container) => container.level === level);

/**
 * The goods outside any stored unit pack, which are taken to be in unit packs of their line's size. Goods that are
 * not packed yet count too, since the packer scans their labels to pack them.
 */
export function impliedUnitLoads(shipment: ContractDocument): Load[] {
  const packed = allContainers(piecesOf(shipment)).flatMap(({ level, loose }) =>
    level === 'unit' ? [] : loose,
  );
  const waiting = shipment.packs.length
    ? tallyPacking(shipment).filter(({ remaining }) => remaining.gt(0))
    : [];
  return [
    ...packed,
    ...waiting.map(({ line, lineIndex, remaining, unpacked }) => ({
      line,
      lineIndex,
      quantity: remaining,
      items: unpacked,
    })),
  ];
}

/** Loads of 10 cubic feet or more are marked on two faces. */
export const needsSecondLabel = ({ level, cube }: Container): boolean =>
  (level === 'exterior' || level === 'pallet') && !!cube?.gte(10);

const isLabelledTwice = (container: Container): boolean =>
  needsSecondLabel(container) ||
  (container.level === 'unit' && loadsIn(container).some(({ line }) => isBagBoxed(line)));

/** Counted without making them, so that a vast job is refused at once. */
export function containerLabelCount(level: PackLevel, shipment: ContractDocument): number {
  const stored = containersAt(level, shipment).filter((container) => loadsIn(container).length);
  const implied =
    level === 'unit'
      ? impliedUnitLoads(shipment).map(
          (load) => packCount(load, unitPackSize(load)) * (isBagBoxed(load.line) ? 2 : 1),
        )
      : [];
  return implied.reduce(
    (count, packs) => count + packs,
    stored.length +
      stored.filter(isLabelledTwice).length +
      (level === 'intermediate' ? impliedIntermediateCount(shipment) : 0),
  );
}

const builtIntermediates = (shipment: ContractDocument): Container[] =>
  impliedIntermediates(shipment).flatMap(({ load, size }) =>
    dealt(load, size).map((part) => ({
      level: 'intermediate',
      path: `lines.${load.lineIndex}`,
      tag: '',
      loose: [part],
      inner: [],
    })),
  );

const markedContainer = memoizedWhile(
  (container: Container, place: number, shipment: ContractDocument, settings: Settings): Marked[] => {
    const { level } = container;
    const loads = loadsIn(container);
    const name = `${PACK_LEVELS[level]} ${place + 1}, ${loads.length > 1 ? 'multipack' : `line ${loads[0]?.line.clin}`}`;
    return loads.length
      ? [
          {
            name,
            container,
            isTwice: isLabelledTwice(container),
            identification: identify(level, loads, shipment, settings, container),
          },
        ]
      : [];
  },
  (_, place, shipment, settings) => [place, ...identifiedBy(shipment, settings)],
);

function markedByContainer(level: PackLevel, shipment: ContractDocument, settings: Settings): Marked[][] {
  const built = level === 'intermediate' ? builtIntermediates(shipment) : [];
  return [...containersAt(level, shipment), ...built].map((container, i) =>
    markedContainer(container, i, shipment, settings),
  );
}

export const markedContainers = (
  level: PackLevel,
  shipment: ContractDocument,
  settings: Settings,
): Marked[] => markedByContainer(level, shipment, settings).flat();

function unitsOf(load: Load, shipment: ContractDocument, settings: Settings): Marked[] {
  let previous: { load: Load; marked: Marked } | undefined;
  return dealt(load, unitPackSize(load)).map((unit) => {
    // Units of one quantity differ only in their items.
    const alike = previous?.load.quantity.eq(unit.quantity) ? previous.marked : undefined;
    if (alike && !alike.identification.items.length) return alike;
    const identification = alike
      ? { ...alike.identification, items: markedItems(unit, shipment) }
      : identify('unit', [unit], shipment, settings);
    const marked = {
      name: joined([`Unit pack, line ${unit.line.clin}`, identification.items[0]?.serial], ', serial '),
      identification,
      isTwice: isBagBoxed(unit.line),
    };
    previous = { load: unit, marked };
    return marked;
  });
}

export const markedUnits = memoizedWhile(unitsOf, (_, shipment, settings) =>
  identifiedBy(shipment, settings),
);

function labelsOf(marks: Marked[], settings: Settings): Label[] {
  const made = new Map<Marked, Label>();
  return marks.flatMap((marked) => {
    const { name, identification, container } = marked;
    const label = made.get(marked) ?? {
      ...identificationLabel(name, identification, settings.barCodes),
      rfidTag: settings.rfid ? container?.tag : undefined,
    };
    made.set(marked, label);
    return marked.isTwice ? [label, label] : [label];
  });
}

/** After an edit, only the labels that it bears on are made again. */
const keptLabelsOf = memoizedWhile(labelsOf, (_, { barCodes, rfid }) => [barCodes, rfid]);

export function containerLabels(level: PackLevel, shipment: ContractDocument, settings: Settings): Label[] {
  const implied = level === 'unit' ? impliedUnitLoads(shipment) : [];
  return [
    ...markedByContainer(level, shipment, settings),
    ...implied.map((load) => markedUnits(load, shipment, settings)),
  ].flatMap((marks) => keptLabelsOf(marks, settings));
}
