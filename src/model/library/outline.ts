import { lineKey } from '../document/paths';
import { formOf, type ContractDocument } from '../document/record';
import { FORM_TYPES, isShipping } from '../fields/field';
import { isGoods } from '../shipping/shipment';
import { usDate } from '../values/dates';
import { counted, joined } from '../values/text';
import { dueDateAmong } from './due-lines';
import { placeOf } from './ordered-lines';

/** What goes where: `10 EA COUPLER to W25G1U, due 01/08/2027`. The date is from the order's `terms`. */
export function outlineOf(document: ContractDocument, terms?: ContractDocument): string {
  const { lines, parties } = document;
  if (!isShipping(document.form)) return FORM_TYPES[formOf(document)];
  const [line] = lines;
  const item = line?.noun || line?.partNumber;
  const what =
    lines.length > 1
      ? counted(lines.length, 'line')
      : item && joined([line?.quantity, !!line?.quantity && line.unit, item]);
  const places = [...new Set(lines.filter(isGoods).map((one) => placeOf(one, document)))];
  const to =
    places.length > 1
      ? counted(places.length, 'place')
      : line
        ? placeOf(line, document)
        : parties.shipTo.code;
  const due = terms && dueDateAmong(terms, lines.map(lineKey));
  return joined([joined([what, to && `to ${to}`]), due && `due ${usDate(due)}`], ', ');
}
