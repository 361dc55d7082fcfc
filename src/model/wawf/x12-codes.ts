import type { Line, ContractDocument } from '../document/record';
import { lookUp } from '../values/text';
import { MODES } from '../codes/modes';
import { UNITS } from '../codes/units';

/** X12 units that contracts use and DoD's list of units of issue lacks. */
const OTHER_X12_UNITS = 'DA HR JA LH LS MO UN WK YR'.split(' ');

const X12_UNITS = new Set([...Object.values(UNITS).map(({ x12 }) => x12), ...OTHER_X12_UNITS]);

export const isFamiliarX12Unit = (code: string): boolean => X12_UNITS.has(code);

export const x12Unit = ({ unit, wawfUnit }: Pick<Line, 'unit' | 'wawfUnit'>): string =>
  wawfUnit || (lookUp(UNITS, unit)?.x12 ?? unit);

export const x12Mode = ({ mode, wawfMode }: ContractDocument): string =>
  wawfMode || (lookUp(MODES, mode)?.x12 ?? '');

/** Codes that came after release 4010, which WAWF's files follow. */
export const isLaterX12Unit = (code: string): boolean => ['Q9', 'UG', 'OG'].includes(code);
