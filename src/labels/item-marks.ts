import { boundsOf, dataMatrix, placed } from '../drawing/bar-codes';
import { message, type Envelope } from '../drawing/iso15434';
import { DoesNotFit, between, type Mark } from '../drawing/page';
import { fittedBlock } from '../drawing/text';
import type { Item, Line, ContractDocument } from '../model/document/record';
import { asInUii } from '../model/identifiers/uii';
import { uiiPartsOf } from '../model/shipping/items';
import type { Label } from './label';
import type { Stock } from './stocks';

/** Capitals 0.08 in high, the least that MIL-STD-130N recommends. */
const LEAST_TEXT = 8.1;
const MARGIN = 5;

const ENTERPRISE_IDS: Record<string, [id: string, caption: string]> = {
  D: ['17V', 'CAGE'],
  UN: ['12V', 'DUNS'],
  LD: ['7L', 'DODAAC'],
};
const EQUIVALENT_IDS: Record<string, [Envelope['format'], string]> = {
  VIN: ['06', 'I'],
  ESN: ['06', '22S'],
  GIAI: ['05', '8004'],
  GRAI: ['05', '8003'],
};

type MarkField = [id: string, caption: string, value: string];

/** The fields that make up the UII come first (MIL-STD-130N, table A-II). */
function markFields(
  item: Item,
  line: Line,
  shipment: ContractDocument,
): { format: Envelope['format']; fields: MarkField[] } {
  const { type, agency, enterprise, partNumber, lot, serial } = uiiPartsOf(item, line, shipment);
  const equivalent = EQUIVALENT_IDS[type];
  const issuer = ENTERPRISE_IDS[agency];
  if (equivalent) return { format: equivalent[0], fields: [[equivalent[1], type, item.uii]] };

  const middle: MarkField = partNumber ? ['1P', 'PN', partNumber] : ['1T', 'LOT', lot];
  const own: MarkField[] =
    type === 'UID2' && issuer
      ? [[...issuer, enterprise], middle, ['S', 'SN', serial]]
      : [['25S', 'UII', item.uii]];
  const current: MarkField[] =
    line.partNumber && asInUii(line.partNumber) !== partNumber ? [['30P', 'PN', line.partNumber]] : [];
  return { format: '06', fields: [...own, ...current] };
}

function itemMark(item: Item, line: Line, shipment: ContractDocument): Label {
  const draw = ({ width, height }: Stock, dpi: number): Mark[] => {
    const { format, fields } = markFields(item, line, shipment);
    const symbol = dataMatrix(message([{ format, fields: fields.map(([id, , value]) => [id, value]) }]), dpi);
    const side = boundsOf(symbol).width;
    const box = between(side + 2 * MARGIN + 1, MARGIN, width - MARGIN, height - MARGIN);
    const texts = fields.map(([id, caption, value]) => `${caption} (${id}) ${value}`);
    const text = fittedBlock(texts, box, { size: height > 100 ? 14 : 9, bold: true }, LEAST_TEXT);
    if (!text || side > height - 2 * MARGIN) throw new DoesNotFit('its text and Data Matrix need more room');
    return [placed(symbol, MARGIN + 1, MARGIN + 1), ...text];
  };
  return { name: `The mark of ${item.uii}`, fullness: item.uii.length + line.partNumber.length, draw };
}

/** An IUID mark for each item that has a UII. */
export const itemMarks = (shipment: ContractDocument): Label[] =>
  shipment.lines.flatMap((line) =>
    line.items.filter(({ uii }) => uii).map((item) => itemMark(item, line, shipment)),
  );
