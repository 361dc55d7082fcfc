import type { Field } from './field';
import { memoized } from '../values/memo';
import { CONTAINERS, PACK_CODES, PROCEDURES } from '../codes/packaging/containers';
import {
  CLEANING,
  CUSHIONING,
  PRESERVATIVES,
  THICKNESSES,
  WRAPS,
  type PackagingTable,
} from '../codes/packaging/materials';

export type TableName = NonNullable<Field['table']>;

const SPECIAL = ["As the contract's own words or drawing say"] as const;

export const PACKAGING_TABLES: Record<TableName, PackagingTable> = {
  cleaning: { ...CLEANING, Z: SPECIAL },
  preservative: { ...PRESERVATIVES, ZZ: SPECIAL },
  wrap: { ...WRAPS, ZZ: SPECIAL },
  cushioning: { ...CUSHIONING, ZZ: SPECIAL },
  thickness: { ...THICKNESSES, Z: SPECIAL },
  container: { ...CONTAINERS, ZZ: SPECIAL },
  procedure: PROCEDURES,
  pack: { ...PACK_CODES, Z: SPECIAL },
};

const meaningsOf = memoized((table: PackagingTable) =>
  Object.fromEntries(Object.entries(table).map(([code, [meaning]]) => [code, meaning])),
);

/** A field's codes with their meanings, wherever those are kept. */
export const choicesOf = ({ table, choices }: Partial<Field>): Field['choices'] =>
  table ? meaningsOf(PACKAGING_TABLES[table]) : choices;
