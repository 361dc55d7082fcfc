import { lineName } from '../../model/document/paths';
import { isError } from '../../model/finding';
import { loadsIn, piecesOf } from '../../model/shipping/packing/containers';
import { impliedIntermediateCount } from '../../model/shipping/packing/intermediates';
import { tallyPacking } from '../../model/shipping/packing/tally';
import { grossWeight } from '../../model/shipping/packing/totals';
import { weightPath } from '../../model/shipping/packing/weights';
import { isGoods } from '../../model/shipping/shipment';
import { counted, joined } from '../../model/values/text';
import type { DocumentCheck } from '../document-check';
import { paperOf } from './parts';

/** A step's state in a sentence, and the field that it leads to. */
export interface Stage {
  isDone: boolean;
  message: string;
  field: string;
}

const next = (field: string, message: string): Stage => ({ isDone: false, field, message });

function nextOnLines({ document: shipment }: DocumentCheck): Stage | undefined {
  const index = shipment.lines.findIndex((line) => isGoods(line) && !line.quantity);
  const line = shipment.lines[index];
  if (!shipment.lines.length) return next('lines', 'Add a line for what you are shipping.');
  if (!line) return undefined;
  return line.nsn || line.partNumber || line.noun
    ? next(`lines.${index}.quantity`, `Enter the quantity of ${lineName(shipment, index)}.`)
    : next(`lines.${index}.nsn`, 'Enter what you are shipping, and how many.');
}

export function packStage(documentCheck: DocumentCheck): Stage {
  const { document: shipment, findings } = documentCheck;
  const onLines = nextOnLines(documentCheck);
  if (onLines) return onLines;
  const fault = findings.find(
    (one) => isError(one) && /^(packs|weight|lines\.\d+\.quantity)/.test(one.field),
  );
  if (fault) return next(fault.field, fault.message);

  const left = tallyPacking(shipment).find(({ remaining }) => remaining.gt(0));
  if (left) {
    const amount = joined([left.remaining.toFixed(), left.line.unit]);
    return next('packs', `Pack the remaining ${amount} of ${lineName(shipment, left.lineIndex)}.`);
  }
  const pieces = piecesOf(shipment).filter((piece) => loadsIn(piece).length);
  if (!pieces.length) return next('lines', 'Enter what you are shipping, and how many.');

  const pallets = pieces.filter(({ level }) => level === 'pallet').length;
  const unweighed = pieces.filter(({ weight }) => !weight);
  const noun = unweighed[0]?.level === 'pallet' ? 'pallet' : 'box';
  if (unweighed[0])
    return next(
      weightPath(unweighed[0], shipment),
      pieces.length === 1
        ? `Weigh the ${noun}, and enter its gross weight.`
        : `Enter the weight of each ${noun}: ${unweighed.length} of ${pieces.length} ${unweighed.length > 1 ? 'have' : 'has'} none.`,
    );
  const boxes = pieces.length - pallets;
  const where = joined(
    [!!pallets && `on ${counted(pallets, 'pallet')}`, !!boxes && `in ${counted(boxes, 'box', 'boxes')}`],
    ' and ',
  );
  const weight = grossWeight(shipment);
  const built = impliedIntermediateCount(shipment);
  const message = joined([
    `It goes ${where}${weight && `, ${weight} lb in all`}.`,
    !!built && `The intermediate quantity makes ${counted(built, 'intermediate')} inside.`,
  ]);
  return { isDone: true, field: 'packs', message };
}

/** A document with nothing to pack starts with being filled in. */
export function fillStage(documentCheck: DocumentCheck): Stage {
  const [worst] = documentCheck.findingsFor(paperOf(documentCheck.document, documentCheck.job));
  return worst && worst.severity !== 'notice'
    ? next(worst.field, worst.message)
    : { isDone: true, field: '', message: 'Nothing is missing.' };
}
