import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { blankDocument } from '../../src/model/requests/screens';
import { db } from '../../src/store/database';
import { exportsOf, listOutbox, recordExport } from '../../src/store/outbox/outbox';
import { loadState } from '../../src/store/history';

test.each([
  [['V'], 'void', ['void'], []],
  [['VR'], 'replace', ['replace'], ['0']],
  [[''], 'original', ['original'], ['0']],
  [['V', ''], 'original', ['void', 'original'], ['1']],
])(
  'requests imported with the actions %j are kept as what their file does',
  async (actions, ofFile, ofEach, standing) => {
    await Promise.all([db.outbox.clear(), db.events.clear()]);
    const documentIds = actions.map((_, i) => String(i));
    await recordExport(
      {
        name: 'a.ftp2',
        outputId: 'udf',
        title: 'SFTP file',
        purpose: 'original',
        isTest: false,
        documentIds,
      },
      {
        bytes: new Uint8Array(),
        shipments: actions.map((fileAction) => ({ ...blankDocument('PBP'), fileAction })),
      },
    );
    const entries = await listOutbox();
    expect(entries[0].purpose).toBe(ofFile);
    expect(await Promise.all(documentIds.map(async (id) => (await exportsOf(id))[0].purpose))).toEqual(
      ofEach,
    );
    const states = await Promise.all(documentIds.map(loadState));
    expect(documentIds.filter((_, i) => states[i].entered)).toEqual(standing);
  },
);
