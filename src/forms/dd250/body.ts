import { adjustmentsOf, invoiceTotal } from '../../model/wawf/billing';
import { TAXES } from '../../model/codes/billing';
import { decimal, formatMoney, roundedUp } from '../../model/values/decimal';
import type { Line, ContractDocument } from '../../model/document/record';
import { isServices, linesTotal } from '../../model/shipping/shipment';
import { memoizedWhile } from '../../model/values/memo';
import { captioned, joined, lookUp } from '../../model/values/text';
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

const ITEM: Column = { heading: '15. ITEM NO.', left: 22, right: 64 };
const DESCRIPTION: Column = {
  heading:
    '16. STOCK/PART NO.          DESCRIPTION\n(Indicate number of shipping containers - type of container - container number.)',
  left: 64,
  right: 335,
};
const QUANTITY: Column = { heading: "17. QUANTITY\nSHIP/REC'D*", left: 335, right: 405, align: 'right' };
const UNIT: Column = { heading: '18. UNIT', left: 405, right: 442, align: 'center' };
const PRICE: Column = { heading: '19. UNIT PRICE', left: 442, right: 510, align: 'right' };
const AMOUNT: Column = { heading: '20. AMOUNT', left: 510, right: 590, align: 'right' };

export const COLUMNS = [ITEM, DESCRIPTION, QUANTITY, UNIT, PRICE, AMOUNT];

/** F-401(b)(17): Z marks an underrun, and A a first replacement, beneath the quantity. */
const QUANTITY_MARKS: Record<string, string[]> = { Z: ['Z'], E: ['A'] };

const inParentheses = (value: string): string[] => (value ? [`(${value})`] : []);

function lineGroup(line: Line, shipment: ContractDocument): Group {
  const description = [
    ...(isServices(shipment) ? [joined(['SERVICE', line.noun])] : identityLines(line)),
    ...serialLines(line, shipment, DESCRIPTION),
    ...fundingLines(line),
    ...[
      captioned('TCN', line.ownTcn),
      captioned('Proj', line.project),
      joined([line.shippingName, line.unNumber]),
      line.governmentProperty === 'Y' && 'GFP',
      line.advice === 'E' && 'REPLACEMENT SHIPMENT',
    ].filter((text): text is string => !!text),
    ...noteLines(line, shipment),
  ];
  const rows = rowsOf([
    [ITEM, line.clin],
    [DESCRIPTION, description],
    [
      QUANTITY,
      [line.quantity, ...inParentheses(line.secondQuantity), ...(QUANTITY_MARKS[line.advice] ?? [])],
    ],
    [UNIT, [line.unit, ...inParentheses(line.secondUnit)]],
    [PRICE, money(line.unitPrice) + (decimal(line.unitPrice) && line.priceIsEstimate === 'Y' ? 'E' : '')],
    [AMOUNT, amountOf(line)],
  ]);
  return { rows, startsPage: startsPage(line, shipment) };
}

/** After an edit, only the lines that it bears on are set again. */
const keptLineGroup = memoizedWhile(lineGroup, (_, { shipType, parties, printNotes, pageBreak }) => [
  shipType,
  parties.prime.code,
  printNotes,
  pageBreak,
]);

/** What applies to the whole shipment stands once, after the last line (F-401(b)(16)(iv)). */
function closingGroup(shipment: ContractDocument): Group {
  const weight = roundedUp(decimal(shipment.weight));
  const notes = [
    weight && `Gross Shipping Wt. ${weight} LB`,
    captioned('Shipping containers:', joined([shipment.containers, shipment.packaging])),
    captioned('Carrier', shipment.carrier),
    ...shipment.tracking.map(({ number }) => captioned('Tracking no.', number)),
    captioned('FMS case', shipment.fmsCase),
    shipment.governmentEquipment === 'Y' && 'GFP',
    shipment.shipInPlace === 'Y' && 'SHIPPED IN PLACE',
    captioned('Reference contract', shipment.referenceContract),
    captioned('Subcontract', shipment.subcontract),
  ].filter((text): text is string => !!text);
  const extras: [string, string][] = [
    ...adjustmentsOf(shipment).map(({ isCharge, description, amount }): [string, string] => [
      description,
      (isCharge ? '' : '-') + money(amount),
    ]),
    ...shipment.taxes.map(({ code, amount }): [string, string] => [
      lookUp(TAXES, code) ?? code,
      money(amount),
    ]),
  ];
  const total = formatMoney(extras.length ? invoiceTotal(shipment) : linesTotal(shipment.lines));
  const sums: [string, string][] = [
    [joined(['TOTAL', shipment.currency !== 'USD' && shipment.currency]), total],
    ['LIQUIDATED', money(shipment.liquidated)],
    ['AMOUNT DUE', money(shipment.paymentDue)],
  ];
  const sumRows = sums
    .filter(([, amount]) => amount)
    .flatMap(([caption, amount]) =>
      rowsOf(
        [
          [PRICE, caption],
          [AMOUNT, amount],
        ],
        true,
      ),
    );
  const noteRows = rowsOf([[DESCRIPTION, notes]]);
  return {
    rows: [
      ...extras.flatMap(([name, amount]) =>
        rowsOf([
          [DESCRIPTION, name],
          [AMOUNT, amount],
        ]),
      ),
      ...Array.from({ length: Math.max(sumRows.length, noteRows.length) }, (_, i) => [
        ...(noteRows[i] ?? []),
        ...(sumRows[i] ?? []),
      ]),
    ],
  };
}

export const bodyGroups = (shipment: ContractDocument, overflows: Overflow[]): Group[] => [
  ...shipment.lines.map((line) => keptLineGroup(line, shipment)),
  closingGroup(shipment),
  ...overflowGroups(DESCRIPTION, overflows),
];
