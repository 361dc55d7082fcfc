import { CONTRACT_FIELDS } from '../../model/fields/contract';
import { splitAddress } from '../../model/shipping/address';
import { bareWords, quoted } from '../../model/values/text';
import { remark, type Statement } from '../assemble/draft';
import { TARGET_BY_ID } from '../assemble/targets';
import type { ImportedDocument } from '../imported';
import { meaningOf } from './agreement';
import { valueOf, type Cells } from './grouping';

interface Trait {
  meaning: string;
  cell: Statement;
}

/** What sets a shipment apart, by target, with the cell that says it. */
type Traits = Map<string, Trait>;

interface Part {
  traits: Traits;
  rows: Cells[];
  /** The first cell of each column. */
  cells: Map<string, Statement>;
}

const isParty = ({ target = '' }: Statement): boolean => TARGET_BY_ID.get(target)?.scope === 'party';
const roleOf = (target = ''): string => target.split('.')[0] ?? '';

/** An address counts part by part, whether it comes in one column or several. */
function traitsOf(row: Cells, splitBy: string[], today: string): Traits {
  const traits: Traits = new Map();
  const add = (target: string, value: string, cell: Statement): void => {
    const meaning = meaningOf({ ...cell, target, value }, today);
    const before = /\.(name|street)$/.test(target) ? (traits.get(target)?.meaning ?? '') : '';
    // A ZIP code is the same with or without its last four digits.
    const own = target.endsWith('.postal') ? bareWords(meaning).replace(/^(\d{5})\d{4}$/, '$1') : meaning;
    if (own) traits.set(target, { meaning: before + own, cell });
  };
  for (const cell of row) {
    const { target = '', value } = cell;
    if (splitBy.includes(target) || (isParty(cell) && target.includes('.'))) add(target, value, cell);
    else if (isParty(cell))
      for (const [key, part] of Object.entries(splitAddress(value))) add(`${target}.${key}`, part, cell);
  }
  return traits;
}

/**
 * The known value to compare a row's target with. Where one side has only a party's code and the other only its
 * address, those two are compared.
 */
function counterpart(known: Traits, traits: Traits, target: string): Trait | undefined {
  const ofParty = [...known].filter(([other]) => roleOf(other) === roleOf(target));
  const cell = traits.get(target)?.cell;
  const isWholeAddress = cell && isParty(cell) && !cell.target?.includes('.');
  return (
    known.get(target) ??
    (isWholeAddress && !ofParty.some(([other]) => traits.has(other)) ? ofParty[0]?.[1] : undefined)
  );
}

/** The targets in which a row differs. A blank differs from nothing. */
const clashes = (known: Traits, traits: Traits): string[] =>
  [...traits].flatMap(([target, { meaning }]) =>
    (counterpart(known, traits, target)?.meaning ?? meaning) === meaning ? [] : [target],
  );

/** A blank means "as above", but not for what belongs to one consignment, such as its number or weight. */
const CARRIED = new Set(
  [...Object.keys(CONTRACT_FIELDS), 'shipped', 'inspectionPoint', 'acceptancePoint', 'fob'].map(
    (key) => `header.${key}`,
  ),
);

function carriedCells(above: Part, row: Cells, differing: string[]): Cells {
  const changed = new Set(differing.map(roleOf));
  if (row.some(({ target }) => roleOf(target) === 'shipTo')) changed.add('markFor');
  return [...above.cells.values()].filter(
    (cell) =>
      (isParty(cell) ? !changed.has(roleOf(cell.target)) : CARRIED.has(cell.target ?? '')) &&
      !row.some(({ keyword }) => keyword === cell.keyword),
  );
}

function splitRemark(earlier: Statement, cell: Statement, sharedNumber: string): Statement {
  const cause = `${cell.keyword} is ${quoted(earlier.value)} in row ${earlier.line} and ${quoted(cell.value)} in row ${cell.line}, so they are separate shipments`;
  return sharedNumber
    ? remark(
        'error',
        cell.line,
        `${cause}, but both are numbered ${sharedNumber}. Give this one its own shipment number, or make the rows agree.`,
      )
    : remark('notice', cell.line, `${cause}.`);
}

/** How many earlier shipments a row is compared with, when none is exactly like it. */
const LOOK_BACK = 50;

/** Parts rows that share a reference but go to another place, office or day. */
export function splitShipment(rows: Cells[], today: string): Cells[][] {
  if (rows.length < 2) return [rows];
  const given = (target: string): string => rows.map((row) => valueOf(row, target)).find(Boolean) ?? '';
  const number = given('header.shipmentNumber');
  // A numbered receiving report may fill several requisitions; the other forms are about one.
  const isByRequisition = !number || /1149|1348|1034/.test(given('header.form'));
  const splitBy = ['header.shipped', 'header.form', ...(isByRequisition ? ['header.requisition'] : [])];

  const parts: Part[] = [];
  const known = new Map<string, Part>();
  let above: Part | undefined;
  for (const cells of rows) {
    let row = cells;
    let traits = traitsOf(row, splitBy, today);
    let part = above;
    const differing = above ? clashes(above.traits, traits) : [];
    const [target = ''] = differing;
    const earlier = above && counterpart(above.traits, traits, target)?.cell;
    const cell = traits.get(target)?.cell;
    const signature = (): string =>
      [...traits]
        .map(([key, { meaning }]) => `${key}=${meaning}`)
        .sort()
        .join();
    if (above && earlier && cell) {
      const whole = [...carriedCells(above, row, differing), ...row];
      traits = traitsOf(whole, splitBy, today);
      part = [known.get(signature()), ...parts.slice(-LOOK_BACK)].find(
        (other) => other && !clashes(other.traits, traits).length,
      );
      if (!part) {
        const isNumberShared = target !== 'header.requisition' && target !== 'header.form';
        row = [
          ...whole,
          splitRemark(earlier, cell, isNumberShared ? valueOf(row, 'header.shipmentNumber') : ''),
        ];
      }
    }
    if (!part) {
      parts.push((part = { traits: new Map(), rows: [], cells: new Map() }));
      known.set(signature(), part);
    }
    const markFor = row.find((one) => roleOf(one.target) === 'markFor');
    if (markFor && part.rows.length && ![...part.traits.keys()].some((key) => roleOf(key) === 'markFor'))
      row = [
        ...row,
        remark(
          'warning',
          markFor.line,
          `${markFor.keyword} is first given in row ${markFor.line}, and is used for the rows above it too. If they are not marked for it, give them a reference of their own.`,
        ),
      ];
    for (const [key, trait] of traits) if (!part.traits.has(key)) part.traits.set(key, trait);
    for (const one of row) if (!part.cells.has(one.keyword)) part.cells.set(one.keyword, one);
    part.rows.push(row);
    above = part;
  }
  return parts.map((part) => part.rows);
}

/** Files are named after the reference, so no two may share one. */
export function withDistinctReferences(documents: ImportedDocument[]): ImportedDocument[] {
  const taken = new Set(documents.map(({ document: shipment }) => shipment.reference.toUpperCase()));
  const counts = new Map<string, number>();
  for (const document of documents) {
    const { document: shipment, findings, sources } = document;
    const { reference } = shipment;
    let count = counts.get(reference.toUpperCase()) ?? 0;
    if (count) {
      do {
        const suffix = `-${++count}`;
        shipment.reference = reference.slice(0, CONTRACT_FIELDS.reference.length - suffix.length) + suffix;
      } while (taken.has(shipment.reference.toUpperCase()));
      document.isReferenceGiven = false;
      taken.add(shipment.reference.toUpperCase());
      findings.push({
        severity: 'notice',
        field: 'reference',
        line: sources.get('lines.0'),
        message: `Another shipment in this file is ${quoted(reference)}, so this one is ${quoted(shipment.reference)}.`,
      });
    }
    counts.set(reference.toUpperCase(), count || 1);
  }
  return documents;
}
