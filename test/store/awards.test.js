import 'fake-indexeddb/auto';
import { beforeEach, expect, test } from 'vitest';
import { withValue } from '../../src/model/document/paths';
import { contractFileBytes, eraseUnusedAttachments, keepContractFile } from '../../src/store/attachments';
import { readBackup, writeBackup } from '../../src/store/backup/file';
import { gatherBackup } from '../../src/store/backup/gather';
import { mergeBackup, replaceWithBackup } from '../../src/store/backup/restore';
import { db } from '../../src/store/database';
import {
  eraseContracts,
  setContractsTrashed,
  listContracts,
  newContract,
  saveContract,
} from '../../src/store/library/contracts';
import { newDocument } from '../../src/model/document/record';
import { contractAfter, storedContractOf } from '../../src/intake/awards/plan';
import { review } from '../../src/intake/review';
import { VALVE, awardAsText } from '../support/awards.js';

const SECOND = { ...VALVE, clin: '0002' };
const clear = () => Promise.all(db.tables.map((table) => table.clear()));
beforeEach(clear);

async function read(spec, said = {}) {
  const bytes = new TextEncoder().encode(awardAsText(spec));
  const {
    awards: [award],
  } = await review(bytes, { today: '2026-12-01', fallbackReference: 'award' });
  return { ...award, bytes, picks: {}, contractNumber: '', ...said };
}

test('reading again keeps what was corrected, cleared, added and removed, and takes what the award changed', async () => {
  let contract = contractAfter(await read({ lines: [VALVE, SECOND] }), undefined, 'a');
  const [first] = contract.terms.lines;
  contract = withValue(contract, 'terms.lines', [
    { ...first, clin: '0009' },
    { ...first, noun: 'VALVE', unitPack: '' },
  ]);
  contract = withValue(contract, 'terms.contract', 'SPE9Z1-27-V-0413');
  const changed = await read({ lines: [{ ...VALVE, quantity: 8 }, SECOND, { ...VALVE, clin: '0003' }] });
  expect(storedContractOf(changed, [contract])).toBe(contract);
  // A part of the award in between must not make it forget the line that was removed.
  const { terms } = contractAfter(changed, contractAfter(await read(), contract));
  expect(terms.contract).toBe('SPE9Z1-27-V-0413');
  expect(terms.lines.map(({ clin }) => clin)).toEqual(['0009', '0001', '0003']);
  expect(terms.lines[1]).toMatchObject({ noun: 'VALVE', unitPack: '', quantity: '8' });
});

test('a typed contract only gains blanks, and no address or maker of another code or part', async () => {
  const typed = newDocument({
    netDays: '10',
    parties: { admin: { code: 'S0000A' } },
    lines: [{ clin: '0001', partNumber: 'X-1' }],
  });
  const { terms } = contractAfter(await read(), newContract(typed));
  expect(terms).toMatchObject({
    netDays: '10',
    parties: { admin: { code: 'S0000A', name: '' }, payOffice: { code: 'SL4701' } },
  });
  expect(terms.lines).toMatchObject([{ partNumber: 'X-1', manufacturer: '', quantity: '6' }]);
});

test('an award overrules its RFQ, and the RFQ never overrules the award', async () => {
  const rfq = await read(
    { layout: 'rfq', head: { contract: 'SPE9Z1-27-T-0412' }, lines: [{ ...VALVE, quantity: 9 }] },
    { contractNumber: 'SPE9Z1-27-V-0412' },
  );
  const awarded = contractAfter(await read(), contractAfter(rfq, undefined, 'a'));
  expect([awarded, contractAfter(rfq, awarded)].map(({ terms }) => terms.lines[0].quantity)).toEqual([
    '6',
    '6',
  ]);
});

test('the file outlasts freeing, an undone removal, a restore and a merge', async () => {
  const reviewed = await read();
  const contract = contractAfter(reviewed, undefined, 'a');
  const expectKept = async () => {
    await eraseUnusedAttachments();
    const [{ files, lastRead }] = await listContracts();
    expect([[...(await contractFileBytes(files[0]))], lastRead]).toEqual([
      [...reviewed.bytes],
      contract.lastRead,
    ]);
  };
  await keepContractFile(reviewed.file, reviewed.bytes);
  await saveContract(contract);
  await expectKept();
  const backup = await readBackup(await writeBackup(await gatherBackup()));

  await setContractsTrashed(['a'], true);
  await eraseUnusedAttachments();
  await setContractsTrashed(['a'], false);
  await expectKept();
  await eraseContracts(['a']);
  await eraseUnusedAttachments();
  expect(await db.attachments.count()).toBe(0);

  await clear();
  await replaceWithBackup(backup);
  await expectKept();

  await clear();
  await saveContract(newContract(contract.terms));
  await mergeBackup(backup);
  await expectKept();
});
