import type { Item, ContractDocument } from '../../model/document/record';
import { error, type Finding } from '../../model/finding';
import { captionAt } from '../../model/document/paths';
import { quoted } from '../../model/values/text';
import type { Transaction } from './envelope';
import { fieldHolding } from './field-holding';
import type { Segment } from './segment';

const pairs = (count: number): number[] => Array.from({ length: count }, () => [2, 48]).flat();

/** The most characters in each element, from position 1, by X12 4010. A number's sign and point do not count. */
const LENGTHS: Record<string, number[]> = {
  BHT: [4, 2, 30, 8, 8, 2],
  BSN: [2, 30, 8, 8, 4, 2, 3],
  CLD: [5, 10, 5, 8, 2],
  CUR: [3, 3],
  DTM: [3, 8],
  FOB: [2, 2],
  G05: [10, 2, 10, 2, 8, 2],
  GF: [3, 30, 30, 18, 3, 30, 30, 3, 30],
  IT1: [20, 10, 2, 17, 2, ...pairs(10)],
  ITD: [2, 2, 6, 8, 3, 8, 3, 10],
  LIN: [20, ...pairs(15)],
  LQ: [3, 30],
  N1: [3, 60, 2, 80, 2, 3],
  N2: [60, 60],
  N3: [55, 55],
  N4: [30, 2, 15, 3, 2, 30],
  N9: [3, 30, 45, 8, 8, 2, 30],
  PER: [2, 60, 2, 80, 2, 80, 2, 80],
  PID: [1, 3, 2, 12, 80],
  PRF: [22, 30, 8, 8, 20, 30],
  REF: [3, 30, 80, 30],
  SAC: [1, 4, 2, 10, 15, 1, 6, 9, 2, 15, 15, 2, 30, 20, 80],
  SDQ: [2, 2, ...Array.from({ length: 10 }, () => [80, 15]).flat()],
  // WAWF's guides give a UII 50 characters in element 10, two more than X12.
  SLN: [20, 20, 1, 15, 2, 17, 2, 1, 2, 50, ...pairs(9)],
  SN1: [20, 10, 2],
  TD1: [5, 7, 1, 16, 50, 2, 10, 2, 8, 2],
  TD4: [3, 1, 4, 80],
  TD5: [2, 2, 80, 2],
  TDS: [15],
  TXI: [2, 18],
};

/** The most of a segment in one HL loop. The 857's references and parties are counted in combo-room.ts. */
const REPEATS: Record<string, number> = {
  CLD: 200,
  DTM: 10,
  ITD: 5,
  PID: 25,
  SAC: 25,
  SDQ: 50,
  TD4: 5,
  TXI: 10,
};
const MOST_LOOPS = 200_000;

const lengthOf = (text: string): number =>
  (/^-?\d+\.\d+$/.test(text) ? text.replace(/[-.]/g, '') : text).length;

function lengthFaults([id, ...elements]: Segment, document: ContractDocument): Finding[] {
  return elements.flatMap((element, i) => {
    const most = LENGTHS[id] ? (LENGTHS[id][i] ?? 0) : Infinity;
    const where = `${id}${String(i + 1).padStart(2, '0')}`;
    if (Array.isArray(element) && element.length > MOST_COMPONENTS)
      return error('lines', `A type designation is too long for the file: ${where} holds three more parts.`);
    const text = [element].flat().find((part) => lengthOf(part) > most);
    if (!text) return [];
    const path = fieldHolding(document, text) ?? '';
    return error(
      path,
      `${path ? captionAt(document, path) : quoted(text)} is too long for the file: ${where} holds ${most} characters.`,
    );
  });
}

/** Only this many items of each line are checked, plus those with the longest UII, serial and part number. */
const SAMPLE = 20;

function sampleOf(items: Item[]): Item[] {
  const longest = (['uii', 'serial', 'partNumber'] as const).flatMap((key) =>
    items.length ? items.reduce((best, item) => (item[key].length > best[key].length ? item : best)) : [],
  );
  return [...new Set([...items.slice(0, SAMPLE), ...longest])];
}

/** A reference's composite has three pairs of qualifier and value. */
const MOST_COMPONENTS = 6;

/** Whatever is past a length or a repeat limit fails the syntax check, draft or not, and no e-mail says so. */
export function checkLimits(
  document: ContractDocument,
  write: (document: ContractDocument) => Transaction,
): Finding[] {
  const isLong = document.lines.some(({ items }) => items.length > SAMPLE);
  const sampled = isLong
    ? { ...document, lines: document.lines.map((line) => ({ ...line, items: sampleOf(line.items) })) }
    : document;
  const findings: Finding[] = [];
  let counts = new Map<string, number>();
  let loops = 0;
  for (const segment of write(sampled).segments) {
    const [id] = segment;
    if (id === 'HL') {
      counts = new Map();
      loops = loops + 1;
    }
    counts.set(id, (counts.get(id) ?? 0) + 1);
    if ((counts.get(id) ?? 0) - 1 === REPEATS[id]) {
      const path =
        segment
          .slice(1)
          .flat()
          .map((text) => fieldHolding(document, text))
          .findLast(Boolean) ?? '';
      findings.push(
        error(
          path,
          `The file holds ${REPEATS[id]} ${id} segments in one loop, and ${path ? `${captionAt(document, path)} is` : 'there is'} one too many.`,
        ),
      );
    }
    if (findings.length < 20) findings.push(...lengthFaults(segment, document));
  }
  if (loops > MOST_LOOPS)
    findings.push(error('lines', 'The file would have more loops than X12 allows. Split the shipment.'));
  return findings;
}
