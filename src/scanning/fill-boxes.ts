import type Big from 'big.js';
import { readNumber } from '../model/values/decimal';
import type { ContractDocument } from '../model/document/record';
import { addPack, withStoredPacking } from '../model/shipping/packing/edit';
import { namedPacks } from '../model/shipping/packing/names';
import {
  allContainers,
  loadsIn,
  piecesOf,
  type Container,
  type Load,
} from '../model/shipping/packing/containers';
import { lookUp, quoted } from '../model/values/text';
import type { Scan } from './message';
import { scanToPack, type Outcome } from './outcomes';

/** "To a box" as it was typed, by CLIN. */
export type BoxSizes = Record<string, string>;

export interface Filled extends Outcome {
  /** Set when the box was full, and the scan went into this one. */
  nextBox?: string;
}

const boxesOf = (shipment: ContractDocument): Container[] =>
  allContainers(piecesOf(shipment)).filter(({ level }) => level === 'exterior');

/** The box at a path, or the one around it. */
export const boxAround = (shipment: ContractDocument, path: string): Container | undefined =>
  boxesOf(shipment).find((box) => `${path}.`.startsWith(`${box.path}.`));

function loadsAround(shipment: ContractDocument, path: string): Load[] {
  const box = boxAround(shipment, path);
  return box ? loadsIn(box) : [];
}

const typedSize = (sizes: BoxSizes, clin: string): string => lookUp(sizes, clin)?.trim() ?? '';

export function boxSize(sizes: BoxSizes, clin: string): Big | undefined {
  const size = readNumber(typedSize(sizes, clin));
  return size?.gt(0) ? size : undefined;
}

const isFull = (loads: Load[], sizes: BoxSizes): boolean =>
  loads.some(({ line, quantity }) => boxSize(sizes, line.clin)?.lte(quantity));

/**
 * Whether a scan overfills a box. It does not if it only names an item that was counted already, or if the box
 * was empty.
 */
function overflows(before: Load[], after: Load[], sizes: BoxSizes): boolean {
  const grown = after.filter(
    ({ lineIndex, quantity }) =>
      !before.some((old) => old.lineIndex === lineIndex && old.quantity.eq(quantity)),
  );
  const isOver = grown.some(({ line, quantity }) => boxSize(sizes, line.clin)?.lt(quantity));
  return before.length > 0 && grown.length > 0 && (isOver || isFull(before, sizes));
}

/** Adds an empty box beside the one at `path`: on its pallet, if it has one. */
export function addBoxBeside(
  shipment: ContractDocument,
  path = '',
): { document: ContractDocument; path: string } {
  const pallet = boxAround(shipment, path)?.path.replace(/\.?packs\.\d+$/, '');
  return addPack(shipment, 'exterior', pallet);
}

/** Packs a scan into the box at `path`. If that is full, it goes into the next with room, or into a new one. */
export function scanToFill(scan: Scan, original: ContractDocument, path: string, sizes: BoxSizes): Filled {
  const shipment = withStoredPacking(original);
  const unreadable = shipment.lines.find(({ clin }) => typedSize(sizes, clin) && !boxSize(sizes, clin));
  if (unreadable) {
    const typed = quoted(typedSize(sizes, unreadable.clin));
    return { message: `To a box, line ${unreadable.clin}: ${typed} is not a quantity above zero.` };
  }

  const into = (start: ContractDocument, target: string): Outcome | undefined => {
    const outcome = scanToPack(scan, start, target);
    const isOver =
      outcome.document && overflows(loadsAround(start, target), loadsAround(outcome.document, target), sizes);
    return isOver ? undefined : outcome;
  };
  const here = into(shipment, path);
  if (here) {
    const isNowFull =
      here.document &&
      !isFull(loadsAround(shipment, path), sizes) &&
      isFull(loadsAround(here.document, path), sizes);
    return isNowFull ? { ...here, message: `${here.message} That fills the box.` } : here;
  }

  const boxes = boxesOf(shipment);
  const full = boxAround(shipment, path) as Container;
  const name = namedPacks(shipment.packs).find((entry) => entry.path === full.path)?.name;
  const moved = (outcome: Outcome, nextBox: string): Filled => ({
    ...outcome,
    nextBox,
    message: `${name} is full. ${outcome.message}`,
  });
  for (const box of boxes.slice(boxes.indexOf(full) + 1)) {
    const there = into(shipment, box.path);
    // A later box of another line is not made a multipack unasked.
    const lineCount = there?.document && loadsAround(there.document, box.path).length;
    if (there && (!loadsIn(box).length || lineCount === loadsIn(box).length)) return moved(there, box.path);
  }
  const added = addBoxBeside(shipment, path);
  return moved(scanToPack(scan, added.document, added.path), added.path);
}
