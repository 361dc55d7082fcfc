import type { Line, ContractDocument } from '../../model/document/record';
import { captioned, linesOf } from '../../model/values/text';
import {
  fundingLines,
  identityLines,
  money,
  noteLines,
  serialLines,
  startsPage,
  amountOf,
} from '../description';
import type { Overflow } from '../sheet';
import { overflowGroups, rowsOf, type Column, type Group } from '../table';

const ITEM: Column = { heading: 'ITEM NO.\n(a)', left: 20, right: 56 };
const DESCRIPTION: Column = {
  heading: 'FEDERAL STOCK NUMBER, DESCRIPTION, AND CODING OF MATERIEL AND/OR SERVICES\n(b)',
  left: 56,
  right: 390,
};
const UNIT: Column = { heading: 'UNIT OF ISSUE\n(c)', left: 390, right: 428, align: 'center' };
const REQUESTED: Column = { heading: 'QUANTITY REQUESTED\n(d)', left: 428, right: 484, align: 'right' };
const SUPPLIED: Column = { heading: 'SUPPLY ACTION\n(e)', left: 484, right: 536, align: 'right' };
const CONTAINER: Column = { heading: 'TYPE CONTAINER\n(f)', left: 536, right: 578, align: 'center' };
const NUMBERS: Column = { heading: 'CONTAINER NOS.\n(g)', left: 578, right: 620, align: 'center' };
const PRICE: Column = { heading: 'UNIT PRICE\n(h)', left: 620, right: 690, align: 'right' };
const COST: Column = { heading: 'TOTAL COST\n(i)', left: 690, right: 772, align: 'right' };

export const COLUMNS = [ITEM, DESCRIPTION, UNIT, REQUESTED, SUPPLIED, CONTAINER, NUMBERS, PRICE, COST];

function lineGroup(line: Line, shipment: ContractDocument): Group<Line> {
  const condition = linesOf(captioned('CONDITION', line.condition));
  const rows = rowsOf([
    [ITEM, line.clin],
    [
      DESCRIPTION,
      [
        ...identityLines(line),
        ...condition,
        ...linesOf(captioned('TCN', line.ownTcn)),
        ...serialLines(line, shipment, DESCRIPTION),
        ...fundingLines(line),
        ...noteLines(line, shipment),
      ],
    ],
    [UNIT, line.unit],
    [REQUESTED, line.quantityRequested || line.quantity],
    [SUPPLIED, line.quantity],
    [CONTAINER, line.containerType],
    [NUMBERS, line.containerNumbers],
    [PRICE, money(line.unitPrice)],
    [COST, amountOf(line)],
  ]);
  return { rows, startsPage: startsPage(line, shipment), owner: line };
}

export const bodyGroups = (shipment: ContractDocument, overflows: Overflow[]): Group<Line>[] => [
  ...shipment.lines.map((line) => lineGroup(line, shipment)),
  { rows: rowsOf([[DESCRIPTION, linesOf(shipment.comments)]]) },
  ...overflowGroups<Line>(DESCRIPTION, overflows),
];
