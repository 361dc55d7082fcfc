import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { db } from '../../src/store/database';
import { listOutbox, recordExport, setOutcome, standingExport } from '../../src/store/outbox/outbox';
import { pumps } from '../support/documents';

test.each([
  ['void', 'exported', undefined],
  ['void', 'failed', 'original'],
  ['replace', 'exported', 'replace'],
  ['replace', 'failed', 'original'],
])('after an original and a %s that is marked %s, the %s stands', async (purpose, outcome, standing) => {
  await db.outbox.clear();
  for (const [at, own] of ['original', purpose].entries()) {
    await recordExport(
      { name: 'a.edi', outputId: '856', title: '856', purpose: own, isTest: false, documentIds: ['a'] },
      { bytes: new Uint8Array(), shipments: [pumps()] },
    );
    await setOutcome((await listOutbox())[0], at ? outcome : 'accepted');
  }
  expect((await standingExport('a', '856', false))?.entry.purpose).toBe(standing);
});
