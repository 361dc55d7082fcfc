import { usDate } from '../../model/values/dates';
import { formatMoney } from '../../model/values/decimal';
import type { Line, ContractDocument } from '../../model/document/record';
import { cumulativeAmount } from '../../model/requests/amounts';
import { lineAmount } from '../../model/shipping/shipment';
import { joined, linesOf } from '../../model/values/text';
import { fundingLines, money, noteLines, startsPage } from '../description';
import type { Overflow } from '../sheet';
import { overflowGroups, rowsOf, type Column, type Group } from '../table';

const ORDER: Column = { heading: 'NUMBER AND DATE OF ORDER', left: 47.5, right: 115.1 };
const DATE: Column = { heading: 'DATE OF DELIVERY OR SERVICE', left: 115.1, right: 164, align: 'center' };
const ARTICLES: Column = {
  heading:
    'ARTICLES OR SERVICES\n(Enter description, item number of contract or Federal supply schedule, and other information deemed necessary)',
  left: 164,
  right: 356.4,
};
const QUANTITY: Column = { heading: 'QUAN-\nTITY', left: 356.4, right: 385.9, align: 'right' };
const COST: Column = { heading: 'COST', left: 385.9, right: 432.2, align: 'right' };
const PER: Column = { heading: 'PER', left: 432.2, right: 465.5, align: 'center' };
const AMOUNT: Column = { heading: '(1)', left: 465.5, right: 560, align: 'right' };

export const TALL_COLUMNS = [ORDER, DATE, ARTICLES, QUANTITY];
/** These stand under a heading that they share. */
export const SHORT_COLUMNS = [COST, PER, AMOUNT];

function lineGroup(line: Line, document: ContractDocument, index: number): Group {
  const from = usDate(document.periodStart);
  const to = usDate(document.periodEnd);
  const rows = rowsOf([
    [ORDER, index ? '' : document.order],
    [DATE, index ? [] : [from, from && to && 'to', to].filter(Boolean)],
    [
      ARTICLES,
      [
        joined([line.clin, line.noun], '  '),
        ...fundingLines(line),
        ...(line.billedBefore ? [`Cumulative to date ${formatMoney(cumulativeAmount(line))}`] : []),
        ...noteLines(line, document),
      ],
    ],
    [QUANTITY, line.quantity],
    [COST, money(line.unitPrice)],
    [PER, line.unit],
    [AMOUNT, formatMoney(lineAmount(line))],
  ]);
  return { rows, startsPage: startsPage(line, document) };
}

/** A line that was broken only for its length joins the next, since this column is narrower than M12's lines. */
const reflowed = (text: string): string => text.replace(/(?<=[^\n]{50})\n(?=[A-Za-z])/g, ' ');

export const bodyGroups = (document: ContractDocument, overflows: Overflow[]): Group[] => [
  ...document.lines.map((line, i) => lineGroup(line, document, i)),
  { rows: rowsOf([[ARTICLES, linesOf(reflowed(document.comments))]]) },
  ...overflowGroups(ARTICLES, overflows),
];
