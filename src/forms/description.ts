import { decimal, formatMoney } from '../model/values/decimal';
import type { Line, Party, ContractDocument } from '../model/document/record';
import { NOT_SEPARATELY_PRICED } from '../model/fields/read-figures';
import { itemsOf, serialOf } from '../model/shipping/items';
import { addressLines, notesFor, measureOf, lineAmount } from '../model/shipping/shipment';
import { captioned, joined } from '../model/values/text';
import { listLines, type Column } from './table';

export const money = (value: string): string => formatMoney(decimal(value)) || value;

export const amountOf = (line: Line): string =>
  line.unitPrice === NOT_SEPARATELY_PRICED ? line.unitPrice : formatMoney(lineAmount(line));

export const codeAndAddress = (party: Party): string[] =>
  [party.code, ...addressLines(party)].filter((line, i) => line || i);

export const discountTerms = ({ discountPercent, discountDays, netDays, terms }: ContractDocument): string =>
  joined(
    [
      discountPercent && joined([`${discountPercent}%`, discountDays && `${discountDays} DAYS`]),
      captioned('NET', netDays),
      terms,
    ],
    ', ',
  );

/** Stock number, part number and noun: the order of DFARS F-401(b)(16)(i)(A). */
export const identityLines = (line: Line): string[] =>
  [
    joined(
      [
        line.nsn !== 'NONE' && captioned('NSN', line.nsn),
        captioned('CAGE', line.manufacturer),
        captioned('P/N', line.partNumber),
      ],
      '   ',
    ),
    line.noun,
    measureOf(line),
    joined(
      line.productIds.map(({ qualifier, id }) => joined([qualifier, id])),
      ', ',
    ),
  ].filter(Boolean);

export function serialLines(line: Line, document: ContractDocument, column: Column): string[] {
  const items = itemsOf(line);
  // A serial that is not the end of its UII stands beside it, so that the pair is not lost.
  const isPaired = ({ uii, serial }: Line['items'][number]): boolean =>
    !!uii && !!serial && !uii.endsWith(serial);
  const serials = items.filter((item) => !isPaired(item)).map((item) => serialOf(item, line, document));
  const uiis = items
    .filter(({ uii }) => uii)
    .map((item) => (isPaired(item) ? `${item.uii} (S/N ${item.serial})` : item.uii));
  return [
    ...(line.lot ? [`LOT ${line.lot}`] : []),
    ...listLines(column, 'S/N', serials.filter(Boolean)),
    ...listLines(column, 'UII', uiis),
    ...items.flatMap(({ uii, serial, embedded }) =>
      listLines(
        column,
        `Embedded in ${uii || serial}:`,
        embedded.map((inner) => inner.uii),
      ),
    ),
  ];
}

export const fundingLines = (line: Line): string[] => [
  ...line.milstrips.map(({ number, unit, quantity }) =>
    joined(['MILSTRIP', number, quantity && joined([unit || line.unit, quantity])]),
  ),
  ...line.acrns.map(({ code, amount }) => joined(['ACRN', code, money(amount)])),
];

export const noteLines = (line: Line, document: ContractDocument): string[] =>
  notesFor('printNotes', line, document);

export const startsPage = (line: Line, document: ContractDocument): boolean =>
  (line.pageBreak || document.pageBreak) === 'Y';
