// A tab of format 1 or 2 opens a newer database and writes to the tables that it knows. So format 3 keeps
// its records in tables of other names. The old ones stay, empty, to catch what such a tab still writes.

export const FIRST_TABLES = {
  summaries: 'id, updatedAt, contractKey',
  bodies: 'id',
  identifiers: 'id',
  addresses: 'code',
  parts: 'key',
  contracts: 'id, key',
  attachments: 'id',
  outbox: 'id, *documentIds, *contractKeys',
  sent: 'id',
  mappings: 'signature',
  preferences: 'name',
};

/** The counters are not among them: they only move forward, and every release must share them. */
export const OLD_TABLES = { ...FIRST_TABLES, versions: 'id, documentId' };
export type OldTable = keyof typeof OLD_TABLES;
export const OLD_TABLE_NAMES = Object.keys(OLD_TABLES) as OldTable[];

export const presentName = (name: OldTable): string => `${name}3`;

export const PRESENT_TABLES = {
  ...Object.fromEntries(OLD_TABLE_NAMES.map((name) => [presentName(name), OLD_TABLES[name]])),
  [presentName('contracts')]: 'id, key, updatedAt',
};

/** The one document that an old tab still lists, so that it does not seem to have lost everything. */
export const SIGNPOST = {
  id: 'moved',
  reference: 'Dockmark was updated. Reload this page: your documents are safe.',
};
