import { between, frame, inset, type Box } from '../../drawing/page';
import { MODES } from '../../model/codes/modes';
import { compactDate, isEstimated } from '../../model/values/dates';
import { decimal, sum } from '../../model/values/decimal';
import type { ContractDocument } from '../../model/document/record';
import { dashedNumber } from '../../model/identifiers/contract';
import { addressLines, fullShipmentNumber, shipperOf } from '../../model/shipping/shipment';
import { captioned, joined, linesOf, lookUp } from '../../model/values/text';
import { money } from '../description';
import { SMALL_PRINT, type Sheet } from '../sheet';

export const formDate = (date: string): string => compactDate(date) + (isEstimated(date) ? 'E' : '');

/** An address on the left of its block, and the numbers that go with it on the right. */
function drawParty(sheet: Sheet, box: Box, caption: string, address: string[], numbers: string[]): void {
  const rest = sheet.block(box, caption);
  const name = `Block ${parseInt(caption)}`;
  sheet.entry(address, { ...rest, width: 240 }, { name, size: 8.5 });
  sheet.entry(
    numbers.filter(Boolean),
    between(box.x + 250, box.y + 4, box.x + box.width - 3, box.y + box.height - 1),
    { name, size: 8 },
  );
}

export function drawHeader(sheet: Sheet, shipment: ContractDocument): void {
  const from = shipperOf(shipment);
  const { shipTo, markFor } = shipment.parties;
  drawParty(sheet, between(20, 60, 430, 116), '1. FROM: (Include ZIP Code)', addressLines(from), [
    captioned('CODE', from.code),
    captioned('CONTRACT', dashedNumber(shipment.contract)),
    captioned('ORDER', dashedNumber(shipment.order)),
    captioned('SHIPMENT', fullShipmentNumber(shipment)),
    joined([captioned('ACO', shipment.aco), captioned('PCO', shipment.pco)], '   '),
  ]);
  drawParty(sheet, between(20, 116, 430, 172), '2. TO: (Include ZIP Code)', addressLines(shipTo), [
    captioned('CODE', shipTo.code),
    captioned('TCN', shipment.tcn),
  ]);
  drawParty(
    sheet,
    between(20, 172, 430, 228),
    '3. SHIP TO - MARK FOR',
    [...addressLines(markFor), ...linesOf(shipment.markForInstructions)],
    [
      captioned('CODE', markFor.code),
      captioned('CONTRACT', dashedNumber(shipment.gainingContract)),
      captioned('ORDER', dashedNumber(shipment.gainingOrder)),
    ],
  );

  const cell = (row: number, left: number, right: number): Box =>
    between(left, 60 + row * 24, right, 84 + row * 24);
  sheet.block(cell(0, 535, 620), '5. REQUISITION DATE', formDate(shipment.requisitionDate));
  sheet.block(cell(0, 620, 772), '6. REQUISITION NUMBER', shipment.requisition);
  sheet.block(
    cell(1, 430, 620),
    '7. DATE MATERIAL REQUIRED (YYYYMMDD)',
    formDate(shipment.dateRequired) || shipment.requiredDelivery,
  );
  sheet.block(cell(1, 620, 772), '8. PRIORITY', shipment.priority);
  sheet.block(cell(2, 430, 772), '9. AUTHORITY OR PURPOSE', shipment.authority);
  sheet.block(cell(3, 430, 620), '10. SIGNATURE');
  sheet.block(cell(3, 620, 772), '11a. VOUCHER NUMBER & DATE (YYYYMMDD)', shipment.voucherNumber);
  sheet.block(cell(4, 430, 620), '12. DATE SHIPPED (YYYYMMDD)', formDate(shipment.shipped));
  sheet.block(cell(4, 620, 772), 'b.', formDate(shipment.voucherDate));
  sheet.block(
    cell(5, 430, 620),
    '13. MODE OF SHIPMENT',
    joined([shipment.mode, lookUp(MODES, shipment.mode)?.name], ' - '),
  );
  sheet.block(cell(5, 620, 772), '14. BILL OF LADING NUMBER', shipment.billOfLading);
  sheet.block(cell(6, 430, 772), '15. AIR MOVEMENT DESIGNATOR OR PORT REFERENCE NO.', shipment.portReference);

  sheet.block(between(20, 228, 690, 258), '4. APPROPRIATIONS DATA', shipment.appropriation);
  sheet.block(between(690, 228, 772, 258), 'AMOUNT', money(shipment.appropriationAmount), { align: 'right' });
}

const RECAP = [
  { key: 'containers', heading: 'TOTAL CONTAINERS', left: 140, right: 188, total: 'totalContainers' },
  { key: 'type', heading: 'TYPE CONTAINER', left: 188, right: 234 },
  { key: 'description', heading: 'DESCRIPTION', left: 234, right: 400 },
  { key: 'weight', heading: 'TOTAL WEIGHT', left: 400, right: 446, total: 'totalWeight' },
  { key: 'cube', heading: 'TOTAL CUBE', left: 446, right: 490, total: 'totalCube' },
] as const;
const RECAP_ROWS = 4;

function drawRecapitulation(
  sheet: Sheet,
  shipment: ContractDocument,
  recap: ContractDocument['recap'],
): void {
  sheet.block(between(20, 476, 40, 576), '18.');
  sheet.upward('RECAPITULATION\nOF SHIPMENT', between(23, 486, 40, 576));
  const people: [string, string][] = [
    ['ISSUED BY', shipment.issuedByName],
    ['CHECKED BY', shipment.checkedByName],
    ['PACKED BY', shipment.packedByName],
  ];
  people.forEach(([caption, name], i) =>
    sheet.block(between(40, 476 + (i * 100) / 3, 140, 476 + ((i + 1) * 100) / 3), caption, name),
  );

  for (const column of RECAP) {
    const { key, heading, left, right } = column;
    const at = (row: number): Box => between(left, 496 + row * 16, right, 512 + row * 16);
    const style = {
      name: `Block 18, ${heading.toLowerCase()}`,
      size: 8,
      align: 'total' in column ? ('right' as const) : undefined,
    };
    sheet.heading(heading, between(left, 476, right, 496));
    sheet.add(
      ...frame(between(left, 476, right, 496)),
      ...Array.from({ length: RECAP_ROWS + 1 }, (_, row) => frame(at(row))).flat(),
    );
    recap.slice(0, RECAP_ROWS).forEach((row, i) => sheet.entry(row[key], inset(at(i), 3, 2, 0.5), style));

    const figures = recap.map((row) => decimal(row[key]));
    if ('total' in column)
      sheet.entry(
        shipment[column.total] || (figures.some(Boolean) ? sum(figures).toFixed() : ''),
        inset(at(RECAP_ROWS), 3, 4, 0.5),
        { ...style, bold: true },
      );
  }
  sheet.heading('<  TOTAL  >', between(234, 560, 400, 576));
  const more = recap
    .slice(RECAP_ROWS)
    .map((row) =>
      joined(
        [
          row.containers,
          row.type,
          row.description,
          row.weight && `${row.weight} LB`,
          row.cube && `${row.cube} CU FT`,
        ],
        ', ',
      ),
    );
  if (more.length) sheet.overflows.push({ name: 'Block 18, continued', lines: more });
}

/** Blocks 16 to 20, less the totals. The receiver completes 19 and 20. */
export function drawFooter(sheet: Sheet, shipment: ContractDocument, recap: ContractDocument['recap']): void {
  sheet.block(
    between(20, 454, 450, 476),
    '16. TRANSPORTATION VIA AMC OR MSC CHARGEABLE TO',
    shipment.chargeableTo || shipment.accountCode,
  );
  sheet.block(between(450, 454, 772, 476), '17. SPECIAL HANDLING', shipment.specialHandling);
  drawRecapitulation(sheet, shipment, recap);

  sheet.block(between(490, 476, 506, 576), '19.');
  sheet.upward('RECEIPT', between(495, 486, 506, 576));
  ['CONTAINERS RECEIVED EXCEPT AS NOTED', 'QUANTITIES RECEIVED EXCEPT AS NOTED', 'POSTED'].forEach(
    (caption, i) => {
      const at = (left: number, right: number): Box =>
        between(left, 476 + (i * 100) / 3, right, 476 + ((i + 1) * 100) / 3);
      sheet.heading(caption, at(506, 558), SMALL_PRINT);
      sheet.add(...frame(at(506, 558)));
      sheet.block(at(558, 622), 'DATE (YYYYMMDD)');
      sheet.block(at(622, 690), 'BY');
    },
  );
  sheet.block(between(690, 476 + 200 / 3, 772, 576), "20. RECEIVER'S VOUCHER NO.");
}
