import { LETTER, horizontalRule, type Drawing, type Mark } from '../drawing/page';
import { textLine } from '../drawing/text';
import { carrierNamed } from '../model/codes/carriers';
import type { ContractDocument } from '../model/document/record';
import { NEEDS_AUTHORIZATION, fullShipmentNumber } from '../model/shipping/shipment';
import { isEstimated, usDate } from '../model/values/dates';
import { captioned, joined, linesOf, squashed } from '../model/values/text';
import { gap, pagesOf, paragraph, stacked, type Piece } from './flow';

const LEFT = 72;
const RIGHT = 540;
const TOP = 72;
const BOTTOM = 720;
const BLANK = '________________';
const TEXT = { size: 11 };
const SMALL = { size: 9 };

/** What goes in the clause's blanks. */
export function certifiedValues(
  shipment: ContractDocument,
): Record<'date' | 'contractor' | 'contract' | 'carrier' | 'paper', string> {
  const { billOfLading, tracking, carrier, serviceType } = shipment;
  const number = fullShipmentNumber(shipment);
  const name = carrierNamed(carrier)?.name ?? carrier;
  return {
    date: isEstimated(shipment.shipped) ? '' : usDate(shipment.shipped),
    contractor: linesOf(shipment.parties.prime.name).join(' '),
    contract: joined([shipment.contract, shipment.order && `order ${shipment.order}`], ', '),
    carrier: squashed(serviceType).startsWith(squashed(name))
      ? serviceType
      : joined([name, serviceType], ', '),
    paper:
      captioned('bill of lading', billOfLading) ||
      captioned('tracking number', tracking.map((row) => row.number).join(', ')) ||
      captioned('DD Form 250, shipment', number),
  };
}

/** FAR 52.246-15 (APR 1984) prescribes these words. */
function statement(shipment: ContractDocument): string {
  const values = certifiedValues(shipment);
  const filled = (key: keyof typeof values): string => values[key] || BLANK;
  return [
    `I certify that on ${filled('date')}, the ${filled('contractor')} furnished the supplies or services called for by Contract No. ${filled('contract')}`,
    `via ${filled('carrier')} on ${filled('paper')} in accordance with all applicable requirements.`,
    'I further certify that the supplies or services are of the quality specified and conform in all respects with the contract requirements,',
    'including specifications, drawings, preservation, packaging, packing, marking requirements, and physical item identification (part number),',
    'and are in the quantity shown on this or on the attached acceptance document.',
  ].join(' ');
}

const toSign = (caption: string): Piece => ({
  height: 32,
  marks: [textLine(`${caption}:`, LEFT, 26, TEXT), horizontalRule(LEFT + 100, LEFT + 340, 28)],
});

export function certificate(shipment: ContractDocument): Drawing {
  const number = fullShipmentNumber(shipment);
  const lines = shipment.lines.flatMap(({ clin, quantity, unit, noun, nsn, partNumber, lot }) => [
    ...paragraph(
      joined(
        [
          joined([quantity, unit]),
          noun,
          captioned('NSN', nsn),
          captioned('part', partNumber),
          captioned('lot', lot),
        ],
        ', ',
      ),
      LEFT + 48,
      RIGHT,
      SMALL,
      { text: clin.slice(0, 6), x: LEFT },
    ),
    gap(3),
  ]);
  const pieces = [
    ...paragraph('Certificate of Conformance', LEFT, RIGHT, { size: 18, bold: true }),
    ...paragraph(joined(['FAR 52.246-15', captioned('Shipment', number)], '. '), LEFT, RIGHT, SMALL),
    gap(18),
    ...paragraph(statement(shipment), LEFT, RIGHT, TEXT),
    gap(8),
    ...['Date of Execution', 'Signature', 'Title'].map(toSign),
    gap(26),
    ...paragraph('The lines that this covers', LEFT, RIGHT, { ...TEXT, bold: true }),
    gap(5),
    ...lines,
  ];
  const pages = pagesOf(pieces, BOTTOM - TOP);
  const foot = (i: number): Mark[] =>
    stacked(
      paragraph(`${NEEDS_AUTHORIZATION} Page ${i + 1} of ${pages.length}.`, LEFT, RIGHT, { size: 7.5 }),
      BOTTOM + 12,
    );
  return {
    title: `Certificate of Conformance ${shipment.reference}`,
    pages: pages.map((own, i) => () => ({ ...LETTER, marks: [...stacked(own, TOP), ...foot(i)] })),
  };
}
