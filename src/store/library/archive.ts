import type { ContractDocument } from '../../model/document/record';
import { documentTitle } from '../../model/filing/title';
import { oldestFirst, standingEvents } from '../../model/history/event';
import { eventText } from '../../model/history/wording';
import { contractKey, orderTitle, type Contract } from '../../model/library/contracts';
import { modificationName } from '../../model/library/modifications';
import { usDate } from '../../model/values/dates';
import { joined } from '../../model/values/text';
import type { ArchiveItem, ArchiveSection, OrderArchive } from '../../model/library/archive';
import { db } from '../database';
import { documentsOn, loadIfSound } from '../documents/documents';
import { loadEvents } from '../history';
import { dayOf } from '../ledger';
import { OUTCOMES, asSeenBy, type OutboxEntry } from '../outbox/entry';
import { exportsOn, sentDocument } from '../outbox/outbox';

const storedFile = async (
  { id, name }: { id: string; name: string },
  caption: string,
): Promise<ArchiveItem> => ({
  caption: `${caption}: ${name}`,
  name,
  bytes: (await db.attachments.get(id))?.bytes,
});

async function sentItems(
  entry: OutboxEntry,
  documentId: string,
  document?: ContractDocument,
): Promise<ArchiveItem[]> {
  const { outcome, purpose } = asSeenBy(entry, documentId);
  const when = usDate(dayOf(entry.at));
  const remarks = [
    OUTCOMES[outcome].toLowerCase(),
    purpose !== 'original' && purpose,
    entry.documentIds.length > 1 && 'it holds other documents too',
  ];
  const file = {
    caption: `${entry.title}, ${when} (${joined(remarks, ', ')})`,
    name: entry.name,
    bytes: (await db.sent.get(entry.id))?.bytes,
  };
  return purpose === 'void' ? [file] : [{ caption: `as sent on ${when}`, document }, file];
}

async function sectionOf(documentId: string, exports: OutboxEntry[]): Promise<ArchiveSection> {
  const own = exports.filter(({ documentIds }) => documentIds.includes(documentId)).toReversed();
  const sent = await Promise.all(own.map(({ id }) => sentDocument(id, documentId)));
  const now = (await loadIfSound(documentId))?.document;
  const versions = [...sent, now].filter((version) => !!version);
  const attachments = new Map(
    versions.flatMap((version) => version.attachments.map((file) => [file.id, file])),
  );
  const events = await loadEvents([documentId]);
  const standing = new Set(standingEvents(events));
  const latest = versions.at(-1);
  return {
    title: (latest && documentTitle(latest)) || 'Untitled',
    items: [
      ...(await Promise.all(own.map((entry, i) => sentItems(entry, documentId, sent[i])))).flat(),
      ...(own.length ? [] : [{ caption: 'as it stands. It has not gone into WAWF', document: now }]),
      ...(await Promise.all([...attachments.values()].map((file) => storedFile(file, 'Attachment')))),
    ],
    history: oldestFirst(events)
      .filter(({ kind }) => kind !== 'undone')
      .map(
        (event) =>
          `${usDate(dayOf(event.at))} ${eventText(event)}${standing.has(event) ? '' : ' (taken back)'}`,
      ),
  };
}

/** All that is stored of an order. What went into WAWF is there even when its document was deleted; a test file is not. */
export async function archiveOf(order: Contract, today: string): Promise<OrderArchive> {
  const key = contractKey(order.terms);
  const exports = (await exportsOn(key)).filter(({ isTest }) => !isTest);
  const ids = new Set([
    ...(await documentsOn(key)).map(({ id }) => id),
    ...exports.flatMap(({ documentIds, filings }) => documentIds.filter((_, i) => filings[i]?.key === key)),
  ]);
  const sections: ArchiveSection[] = [];
  for (const id of ids) sections.push(await sectionOf(id, exports));
  const files = (order.files ?? []).map((file) => {
    const modification = order.modifications?.find(({ fileId }) => fileId === file.id);
    return storedFile(file, modification ? modificationName(modification) : file.title);
  });
  return {
    title: orderTitle(order.terms),
    madeOn: usDate(today),
    sections: [
      ...(files.length ? [{ title: 'Award', items: await Promise.all(files), history: [] }] : []),
      ...sections.sort((a, b) => a.title.localeCompare(b.title, 'en')),
    ],
  };
}
