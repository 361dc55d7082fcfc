import { restoreDocument, storedRow } from '../../model/document/record';
import { standingEvents } from '../../model/history/event';
import { restoreContract } from '../../model/library/contracts';
import { partKey, partsIn } from '../../model/library/parts';
import { db, tableOf } from '../database';
import { documentsOnAny, isDocument } from '../documents/documents';
import { loadEvents } from '../history';
import { versionKey } from '../library/contents';
import { isInUse } from '../library/filing';
import { storeId, storedSettings } from '../preferences';
import { ROW_KINDS, acceptedRows, type Backup, type FoundRows } from './contents';

async function documentRows(ids?: string[]): Promise<unknown[]> {
  const summaries = (ids ? await db.summaries.bulkGet(ids) : await db.summaries.toArray()).filter(
    (summary) => !!summary,
  );
  const bodies = await db.bodies.bulkGet(summaries.map(({ id }) => id));
  return summaries.map((summary, i) => {
    const row = storedRow(bodies[i]?.shipment);
    return { ...summary, shipment: isDocument(row) ? row : bodies[i]?.shipment };
  });
}

async function everything(): Promise<FoundRows> {
  const tables = ROW_KINDS.filter((kind) => kind !== 'documents' && kind !== 'settings');
  const contents = await Promise.all(tables.map(async (kind) => [kind, await tableOf(kind).toArray()]));
  return {
    ...Object.fromEntries(contents),
    documents: await documentRows(),
    settings: [await storedSettings()],
  };
}

/** The ids of documents and of orders. */
type HandOff = string[];

/**
 * With each shipment go its order and award, its history and its exports. So do the order's other
 * shipments, without which the other computer would ship their goods and take their numbers again.
 */
async function handedOver(ids: HandOff): Promise<FoundRows> {
  const summaries = (await db.summaries.bulkGet(ids)).filter((row) => !!row);
  const orders = (await db.contracts.bulkGet(ids)).filter((row) => !!row);
  const keys = [...summaries.map(({ contractKey }) => contractKey), ...orders.map(({ key }) => key)].filter(
    Boolean,
  );
  // A delivery order takes its packaging from its basic contract.
  const withBasics = [...new Set(keys.flatMap((key) => [key, key.replace(/\|.*/, '|')]))];
  const related = (await db.contracts.where('key').anyOf(withBasics).toArray()).filter(isInUse);
  const contracts = [...new Map([...orders, ...related].map((row) => [row.id, row])).values()];
  const siblings = ((await documentsOnAny(keys)) ?? []).filter(({ form }) => form === 'DD250');
  const documentIds = [...new Set([...summaries, ...siblings].map(({ id }) => id))];

  const { documents } = acceptedRows({ documents: await documentRows(documentIds) });
  const versions = await db.versions
    .where('documentId')
    .anyOf([...documentIds, ...contracts.map(({ id }) => versionKey('contracts', id))])
    .toArray();
  const outbox = await db.outbox.where('documentIds').anyOf(documentIds).distinct().toArray();
  const sent = (await db.sent.bulkGet(outbox.map(({ id }) => id))).filter((row) => !!row);
  const stored = [
    ...[...documents, ...versions].map(({ shipment: document }) => document),
    ...sent.flatMap(({ shipments }) => shipments),
  ];
  const files = [
    ...stored.flatMap((document) => restoreDocument(document).attachments),
    ...contracts.flatMap((row) => restoreContract(row).files ?? []),
  ];
  const codes = [
    ...documents.map(({ shipment: document }) => document),
    ...contracts.map(({ terms }) => terms),
  ].flatMap((one) => Object.values(restoreDocument(one).parties).map(({ code }) => code));
  return {
    documents,
    versions,
    contracts,
    outbox,
    sent,
    events: [
      ...(
        await loadEvents([...new Set([...documentIds, ...outbox.flatMap((entry) => entry.documentIds)])])
      ).filter(({ kind }) => kind !== 'erased'),
      ...standingEvents(await loadEvents()).filter(({ kind }) => kind === 'erased'),
    ],
    addresses: await db.addresses.bulkGet([...new Set(codes)]),
    parts: await db.parts.bulkGet([
      ...new Set(
        documents.flatMap(({ shipment: document }) => partsIn(restoreDocument(document).lines).map(partKey)),
      ),
    ]),
    attachments: await db.attachments.bulkGet([...new Set(files.map(({ id }) => id))]),
    counters: await db.counters.toArray(),
  };
}

/** The store at one moment: all of it, or what another computer needs to work on some of it. */
export async function gatherBackup(ids?: HandOff): Promise<Backup> {
  const own = await storeId();
  return db.transaction('r', db.tables, async () => ({
    createdAt: Date.now(),
    isWhole: !ids,
    storeId: own,
    rows: acceptedRows(await (ids ? handedOver(ids) : everything())),
  }));
}
