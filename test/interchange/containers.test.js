import { CFB, utils, write } from '@e965/xlsx';
import { Zip, ZipDeflate, ZipPassThrough, strToU8, zipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { mayHoldFiles } from '../../src/interchange/containers/detect';
import { unpack } from '../../src/interchange/containers/unpack';
import { Refusal } from '../../src/model/finding';
import { LIMITS } from '../../src/model/limits';
import { emlOf, msgOf } from '../support/mail';

const file = (name, text = `Text of ${name}\r\n`) => ({ name, bytes: strToU8(text) });
const ORDER = file('order.m12');
const AWARD = { name: 'award.pdf', bytes: Uint8Array.from({ length: 9000 }, (_, i) => (i * i) % 251) };

const zipOf = (files, options) =>
  zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), options);
const open = (bytes) => unpack({ name: 'dropped', bytes });
const namesIn = async (bytes) => (await open(bytes)).files.map(({ name }) => name);
const left = (name, reason) => ({ name, reason: expect.stringMatching(reason) });
const many = (count) => Array.from({ length: count }, (_, i) => file(`${i}.csv`));

async function expectRefusal(bytes, message) {
  const cause = await open(bytes).catch((thrown) => thrown);
  expect(cause).toBeInstanceOf(Refusal);
  expect(cause.message).toMatch(message);
}

/** With each entry's sizes after its data, as macOS and web servers write it. */
function streamedZip(files, Entry) {
  const chunks = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const { name, bytes } of files) {
    const entry = new Entry(name);
    zip.add(entry);
    entry.push(bytes, true);
  }
  zip.end();
  return new Uint8Array(Buffer.concat(chunks));
}

/** Changes the first entry of the directory. */
function patched(zip, change) {
  const bytes = Buffer.from(zip);
  change(bytes.subarray(bytes.indexOf('PK\x01\x02')));
  return new Uint8Array(bytes);
}

function workbook(bookType) {
  const book = utils.book_new();
  utils.book_append_sheet(book, utils.aoa_to_sheet([['CLIN'], ['0001']]));
  return new Uint8Array(write(book, { type: 'buffer', bookType }));
}

const WRITERS = {
  'a ZIP': zipOf,
  'a stored ZIP': (files) => zipOf(files, { level: 0 }),
  'a streamed ZIP': (files) => streamedZip(files, ZipDeflate),
  'a streamed, stored ZIP': (files) => streamedZip(files, ZipPassThrough),
  'an .eml': emlOf,
  'an .eml with LF': (files) => emlOf(files, { lineEnd: '\n' }),
  'an .msg': msgOf,
};

describe.each(Object.entries(WRITERS))('%s', (_, pack) => {
  const BOOK = { name: 'lines.xlsx', bytes: workbook('xlsx') };

  test('gives its files byte for byte', async () => {
    const files = [ORDER, BOOK, AWARD, file('Größe № 2.csv'), file('empty.txt', '')];
    expect(mayHoldFiles(pack(files).subarray(0, 4096))).toBe(true);
    expect(await open(pack(files))).toEqual({ files, leftOut: [] });
  });

  test('has the containers in it opened, and a damaged one left out', async () => {
    const inner = [zipOf([ORDER]), emlOf([AWARD]), msgOf([BOOK]), zipOf([AWARD]).slice(0, 200), emlOf([])];
    expect(await open(pack(inner.map((bytes, i) => ({ name: `inner ${i}`, bytes }))))).toEqual({
      files: [ORDER, AWARD, BOOK],
      leftOut: [left('inner 3', /cut short/), left('inner 4', /no attachment/)],
    });
  });

  test('is opened three deep', async () => {
    const around = (bytes) => pack([{ name: 'inner', bytes }]);
    const three = around(around(pack([ORDER])));
    expect((await open(three)).files).toEqual([ORDER]);
    expect(await open(around(three))).toEqual({ files: [], leftOut: [left('inner', /3 deep/)] });
  });

  test('is refused when cut short', async () => {
    const bytes = pack([ORDER, BOOK, AWARD]);
    for (const part of [0.3, 0.6, 0.95])
      await expectRefusal(bytes.slice(0, bytes.length * part), /damaged or cut short/);
  });

  test('is refused when empty', () => expectRefusal(pack([]), /holds no files|has no attachment/));

  test('may hold 200 files, counted at every depth', async () => {
    const inner = { name: 'inner', bytes: pack(many(LIMITS.unpackedFiles)) };
    expect(await namesIn(pack([inner]))).toHaveLength(200);
    await expectRefusal(pack([ORDER, inner]), /more than 200 files/);
  });
});

function compoundOf(paths) {
  const compound = CFB.utils.cfb_new();
  for (const path of paths) CFB.utils.cfb_add(compound, path, Buffer.from('text'));
  return new Uint8Array(CFB.write(compound, { type: 'buffer' }));
}

const MHTML =
  'MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="b"\r\n\r\n--b\r\n\r\n--b--\r\n';

test.each([
  ...['xlsx', 'xlsb', 'ods', 'xls'].map((type) => [type, workbook(type)]),
  ['a workbook cut short', workbook('xlsx').slice(0, 900)],
  ['docx', zipOf([file('[Content_Types].xml'), file('word/document.xml')])],
  ['doc', compoundOf(['/WordDocument'])],
  ['doc with a mail in it', compoundOf(['/WordDocument', '/ObjectPool/_1/__properties_version1.0'])],
])('%s is no container', async (_, bytes) => {
  expect(await open(bytes)).toBeUndefined();
});

test.each([
  '',
  'FROM: pat@example.com\nEMAIL: pat@example.com\nDATE: 11/30/2026\nRECEIVED: BY PAT\n\nCLIN: 0001\n',
  'From:,To:,Subject:\npat@example.com,lee@example.com,Valves\n',
  'From: pat@example.com\nSent: Tuesday\nTo: lee@example.com\nSubject: Order\n\nCLIN: 0001\n',
  `X-Document-Type: Workbook\r\n${MHTML}`,
  `From: <Saved by Blink>\r\nSubject: Award\r\nDate: Tue, 5 Jan 2027 09:30:00 -0500\r\n${MHTML}`,
])('the text %j is no e-mail', async (text) => {
  expect(mayHoldFiles(strToU8(text))).toBe(false);
  expect(await open(strToU8(text))).toBeUndefined();
});

describe('in a ZIP', () => {
  test('litter is passed over, and names are plain and distinct', async () => {
    const litter = ['a/', '__MACOSX/a/._x.csv', 'a/.DS_Store', 'Thumbs.db', '~$lines.xlsx'];
    const names = [
      'a/x.csv',
      'b\\x.csv',
      '../../up.csv',
      'a\u202e\x07b\n.csv',
      '..',
      `${'n'.repeat(300)}.pdf`,
    ];
    expect(await namesIn(zipOf([...litter, ...names].map((name) => file(name))))).toEqual([
      ...['x.csv', 'x-2.csv', 'up.csv', 'ab .csv', 'unnamed'],
      expect.stringMatching(/^n{99}…n+\.pdf$/),
    ]);
  });

  test("a name may be in Windows' code page", async () => {
    expect(await namesIn(patched(zipOf([file('cafe')]), (entry) => (entry[49] = 0x82)))).toEqual(['café']);
  });

  test.each([
    [/password/, (entry) => (entry[8] |= 1)],
    [/packed in a way/, (entry) => (entry[10] = 14)],
    [/damaged/, (entry) => (entry[16] ^= 1)],
    [/damaged/, (entry) => (entry[42] = 7)],
    [/damaged/, (entry) => entry.writeUInt32LE(20, 20)],
  ])('an entry that cannot be given is left out: %s', async (reason, change) => {
    expect(await open(patched(zipOf([AWARD, ORDER]), change))).toEqual({
      files: [ORDER],
      leftOut: [left('award.pdf', reason)],
    });
  });

  test('a bomb is refused, whatever size it states and however it is divided', async () => {
    const part = zipOf([{ name: 'zeros', bytes: new Uint8Array(LIMITS.unpackedBytes / 2 + 1) }]);
    const bytes = patched(part, (entry) => entry.writeUInt32LE(10, 24));
    await expectRefusal(zipOf(['a', 'b'].map((name) => ({ name, bytes }))), /more than 100 MB/);
  });
});

describe.each([
  ['an .eml', emlOf],
  ['an .msg', msgOf],
])('in %s', (_, pack) => {
  const LOGO = { ...file('logo.png'), type: 'image/png', isInline: true };

  test('signatures are passed over, but not an attached picture or an inline PDF', async () => {
    const signature = { ...file('smime.p7s'), type: 'application/pkcs7-signature' };
    const photo = { ...file('box.png'), type: 'image/png' };
    const bytes = pack([LOGO, signature, photo, { ...AWARD, isInline: true }]);
    expect(await namesIn(bytes)).toEqual(['box.png', 'award.pdf']);
    await expectRefusal(pack([LOGO]), /no attachment/);
  });

  test('winmail.dat and an encrypted message are left out', async () => {
    const winmail = { name: 'winmail.dat', bytes: Uint8Array.of(0x78, 0x9f, 0x3e, 0x22, 0) };
    expect(await open(pack([winmail, file('smime.p7m'), ORDER]))).toEqual({
      files: [ORDER],
      leftOut: [left('winmail.dat', /ask the sender/), left('smime.p7m', /encrypted/)],
    });
  });
});

describe('an .eml', () => {
  test.each([
    ["Content-Disposition: attachment; filename*=UTF-8''caf%C3%A9.m12"],
    ["Content-Disposition: attachment;\r\n filename*0*=UTF-8''caf%C3%A9;\r\n filename*1=.m12"],
    ['Content-Type: application/octet-stream; name="=?iso-8859-1?Q?caf=E9.m12?="'],
    ['Content-Type: text/plain', 'Content-Disposition: inline; filename="café.m12"'],
  ])('names a file by %j', async (...headers) => {
    expect((await open(emlOf([{ ...ORDER, headers }]))).files).toEqual([{ ...ORDER, name: 'café.m12' }]);
  });

  test.each([
    'Received: from a.example.com by b.example.com;\r\n Tue, 5 Jan 2027 09:30:00 -0500\r\n'.repeat(99),
    'From pat@example.com Tue Jan  5 09:30:00 2027\r\n',
    '\ufeff',
  ])('may have more before its own headers (%#)', async (start) => {
    expect(await namesIn(Buffer.concat([Buffer.from(start), emlOf([ORDER])]))).toEqual(['order.m12']);
  });

  test('counts a forwarded mail towards the depth', async () => {
    const type = 'message/rfc822';
    const forward = (bytes) => emlOf([{ name: '', bytes, type, headers: [`Content-Type: ${type}`] }]);
    const three = forward(forward(emlOf([AWARD])));
    expect((await open(three)).files).toEqual([AWARD]);
    expect((await open(forward(three))).leftOut).toEqual([left('forwarded.eml', /3 deep/)]);
  });
});

describe('an .msg', () => {
  test('has its embedded mails opened, and a link left out', async () => {
    const mail = (...attachments) => ({ name: 'FW: P/N 12', attachments });
    expect(await open(msgOf([mail(ORDER, mail(AWARD, mail(ORDER))), { name: 'shared.pdf' }]))).toEqual({
      files: [ORDER, AWARD],
      leftOut: [left('FW: P-N 12', /3 deep/), left('shared.pdf', /link/)],
    });
  });

  test('is refused when a chain of sectors or its directory runs in a circle', async () => {
    const bytes = Buffer.from(msgOf([AWARD]));
    const entry = (name) => bytes.indexOf(name, 0, 'utf16le');
    const first = bytes.readInt32LE(entry('__substg1.0_37010102') + 116);
    const damaged = (at, value) => {
      const copy = Buffer.from(bytes);
      copy.writeInt32LE(value, at);
      return copy;
    };
    await expectRefusal(damaged(512 + 4 * (first + 1), first), /damaged/);
    await expectRefusal(damaged(entry('__attach') + 76, 0), /damaged/);
  });

  test('may be in the older format', async () => {
    expect(await namesIn(msgOf([file('café.m12')], { isUnicode: false }))).toEqual(['café.m12']);
  });

  test('gives the attachments of a signed mail', async () => {
    const signed = { name: 'smime.p7m', type: 'multipart/signed', bytes: emlOf([AWARD]) };
    expect(await open(msgOf([signed]))).toEqual({ files: [AWARD], leftOut: [] });
  });
});

test.each([
  ['fflate', () => emlOf([{ name: 'inner', bytes: zipOf([ORDER]) }])],
  ['postal-mime', () => zipOf([{ name: 'inner', bytes: emlOf([ORDER]) }])],
  ['@e965/xlsx', () => zipOf([{ name: 'inner', bytes: msgOf([ORDER]) }])],
])('the file is not blamed when %s fails to load', async (library, bytesOf) => {
  vi.resetModules();
  vi.doMock(library, () => Promise.reject(new Error('Offline')));
  const fresh = await import('../../src/interchange/containers/unpack');
  const finding = await import('../../src/model/finding');
  const cause = await fresh.unpack({ name: 'dropped', bytes: bytesOf() }).catch((thrown) => thrown);
  vi.doUnmock(library);
  expect(cause).toBeInstanceOf(Error);
  expect(cause).not.toBeInstanceOf(finding.Refusal);
});
