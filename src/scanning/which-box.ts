import type { ContractDocument } from '../model/document/record';
import { nsnDigits } from '../model/identifiers/nsn';
import { serialOf } from '../model/shipping/items';
import { loadsIn } from '../model/shipping/packing/containers';
import { boxesToCheck, type Box } from './box-tally';
import type { ScannedField } from './envelope';
import type { Meaning } from './identifiers';
import { hasPartNumber } from './matching';

/** A container's label names this many of its items. The rest are on the list inside. */
const NAMED_ON_LABEL = 5;
const REPRINT = 'Print its label again, or correct the packing.';

/** The boxes that a label could be on. With none and no problem, it is no box's label. */
export interface Placing {
  boxes: Box[];
  problem?: string;
  /** The box that an outdated label says it is on. */
  doubted?: Box;
}

type Values = (meaning: Meaning) => string[];

function byShippingLabel(values: Values, boxes: Box[]): Placing {
  const pieces = boxes.filter(({ piece }) => piece?.tcn === values('tcn')[0]);
  const [number, of] = values('piece')[0]?.match(/\d+/g)?.map(Number) ?? [];
  if (!number) return { boxes: pieces };
  const box = pieces[number - 1];
  if (!box || (of && of !== pieces.length)) {
    const says = `piece ${number}${of ? ` of ${of}` : ''}`;
    return {
      boxes: [],
      doubted: box,
      problem: `This label says ${says}, and the packing has ${pieces.length}. ${REPRINT}`,
    };
  }
  const [load, otherLoad] = loadsIn(box.container);
  const [quantity, otherQuantity] = values('quantity');
  if (load && quantity && !otherLoad && !otherQuantity && load.line.milstrips.length < 2) {
    const held = `${load.quantity.toFixed()} ${load.line.unit}`;
    const isOtherLine = values('nsn').some((nsn) => nsn.slice(0, 13) !== nsnDigits(load.line.nsn));
    if (isOtherLine || parseFloat(quantity) !== load.quantity.toNumber())
      return {
        boxes: [],
        doubted: box,
        problem: `${box.name} holds ${held} of line ${load.line.clin}, and this label differs. ${REPRINT}`,
      };
  }
  return { boxes: [box] };
}

/** `isWhole`: the scan holds all that the label says, so what it leaves out counts too. */
function fitsExteriorLabel(
  { container }: Box,
  values: Values,
  isWhole: boolean,
  shipment: ContractDocument,
): boolean {
  const loads = loadsIn(container);
  const clins = values('clin');
  const nsns = values('nsn');
  const parts = values('partNumber');
  const isOneLine = clins.length + nsns.length + parts.length > 0;
  if (isOneLine ? loads.length > 1 : isWhole && loads.length === 1) return false;
  const isItsLine = loads.some(
    ({ line }) =>
      clins.every((clin) => clin === line.clin) &&
      nsns.every((nsn) => nsn.slice(0, 13) === nsnDigits(line.nsn)) &&
      parts.every((part) => hasPartNumber(line, part)),
  );
  if (!isItsLine) return false;
  const held = loads.flatMap(({ line, items }) =>
    items.map((item) => [item.uii, serialOf(item, line, shipment)]),
  );
  const ids = new Set(held.flat());
  const uiis = values('uii');
  const serials = values('serial');
  return (
    [...uiis, ...serials].every((id) => ids.has(id)) &&
    (!isWhole || Math.max(uiis.length, serials.length) >= Math.min(held.length, NAMED_ON_LABEL))
  );
}

/** Finds the box of a shipping label by its piece number, and that of an exterior label by its contents. */
export function whichBox(fields: ScannedField[], isWhole: boolean, shipment: ContractDocument): Placing {
  const values: Values = (meaning) =>
    fields.flatMap((field) => (field.meaning === meaning ? field.value : []));
  const has = (meaning: Meaning): boolean => values(meaning).length > 0;
  const all = boxesToCheck(shipment);
  const tagged = all.filter(({ container }) => fields.some(({ value }) => value && value === container.tag));
  if (tagged.length) return { boxes: tagged };
  if (has('tcn')) return byShippingLabel(values, all);
  // Only an outer container's label has a shipment number or a CLIN.
  if (!has('shipment') && !has('clin')) return { boxes: [] };
  const boxes = all.filter((box) => fitsExteriorLabel(box, values, isWhole, shipment));
  return { boxes, problem: boxes.length ? undefined : `No box holds what this label lists. ${REPRINT}` };
}
