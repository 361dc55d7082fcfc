import { asRow, newParty } from '../../model/document/record';
import { storedText } from '../../model/document/stored-text';
import { PARTY_KEYS } from '../../model/library/addresses';
import { restoreContract } from '../../model/library/contracts';
import { picked } from '../../model/values/fill-blanks';
import { newPart } from '../../model/library/parts';

export const LIBRARY_TABLES = ['contracts', 'addresses', 'parts'] as const;
export type LibraryTable = (typeof LIBRARY_TABLES)[number];

function contractText(row: unknown): string {
  const { terms, shippedBefore, files, lastRead, waiting, modifications } = restoreContract(row);
  return JSON.stringify({ terms: storedText(terms), shippedBefore, files, lastRead, waiting, modifications });
}

/** What a row says, without how it is filed. It is what an earlier version keeps. */
export const CONTENTS: Record<LibraryTable, (row: unknown) => string> = {
  contracts: contractText,
  addresses: (row) => JSON.stringify(picked(newParty(asRow(row)), PARTY_KEYS)),
  parts: (row) => JSON.stringify(newPart(asRow(row))),
};

/** What a record's earlier versions are kept under. A document's are under its bare id. */
export const versionKey = (table: LibraryTable, key: string): string => `${table} ${key}`;
