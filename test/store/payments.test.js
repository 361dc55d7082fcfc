import 'fake-indexeddb/auto';
import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { unpack } from '../../src/interchange/containers/unpack';
import { decodeText } from '../../src/interchange/decode';
import { isNotice } from '../../src/interchange/notices/detect';
import { readNotices } from '../../src/interchange/notices/read';
import { newDocument } from '../../src/model/document/record';
import { zipOrder } from '../../src/outputs/order-archive';
import { proposalsFor } from '../../src/store/advices';
import { addAttachment } from '../../src/store/attachments';
import { saveDocument } from '../../src/store/documents/documents';
import { addEvents } from '../../src/store/history';
import { archiveOf } from '../../src/store/library/archive';
import { listOutbox, setOutcome } from '../../src/store/outbox/outbox';
import { loadDocumentRows, loadRow, paymentEvent, writeOffEvent } from '../../src/store/payments';
import { listCsv, reportCsv, reportRows, reportTotals } from '../../src/ui/payments/report';
import { awardAsText } from '../support/awards';
import { job, pumps } from '../support/documents';
import { fixture } from '../support/fixtures';
import { emlOf, msgOf } from '../support/mail';
import { paymentExport, paymentNotice, statusSubject } from '../support/notices';
import { pdfTexts } from '../support/readers';
import { enter, wipe } from '../support/store';

const on = (day) => vi.setSystemTime(new Date(`${day}T12:00`));

/** An invoice for $1,000.00. */
async function invoiced(id, values = {}) {
  const lines = [{ clin: '0001', quantity: '4', unitPrice: '250' }];
  await saveDocument(
    id,
    newDocument({
      contract: 'SPE7M1-26-P-0042',
      shipmentNumber: 'ABC0001',
      invoiceNumber: '7',
      lines,
      ...values,
    }),
  );
  await enter([id], { outputId: '857' });
}

const textOf = (text) => decodeText(new TextEncoder().encode(text)).text;
const proposed = async (...texts) =>
  proposalsFor(
    texts.flatMap((text) => readNotices(textOf(text), 'file', '2026-12-18')),
    await loadDocumentRows(),
  );

async function drop(...texts) {
  const proposals = await proposed(...texts);
  await addEvents(proposals.filter(({ isChosen }) => isChosen).map(({ event }) => event));
  return proposals.map(({ outcome, doubt }) => [outcome, doubt].filter(Boolean).join(' '));
}

const notice = (paid, more) => paymentNotice({ invoice: '7', paid, date: '2026-11-20', ...more });
const standing = async () => {
  const { status, stages, invoice } = await loadRow('a');
  return [status, stages.includes('unpaid'), invoice.open.toFixed(2)];
};

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  on('2026-11-02');
  await wipe();
  await invoiced('a');
});
afterEach(() => vi.useRealTimers());

describe('an invoice', () => {
  test('is due 30 days after the later of invoice and acceptance, and 15 after a fast-pay invoice', async () => {
    expect(await loadRow('a')).toMatchObject({ date: '2026-12-02', dateKind: 'Due, estimated' });
    on('2026-11-12');
    await setOutcome((await listOutbox())[0], 'accepted');
    expect(await loadRow('a')).toMatchObject({ date: '2026-12-12', dateKind: 'Due' });
    await invoiced('b', { inspectionPoint: 'F' });
    expect(await loadRow('b')).toMatchObject({ date: '2026-11-27', dateKind: 'Due' });
  });

  test('stays unpaid until the rest is paid or written off, and a reversal opens it again', async () => {
    await drop(notice('600'));
    expect(await standing()).toEqual(['Part paid', true, '400.00']);
    await addEvents([writeOffEvent(await loadRow('a'), '2026-11-21', '400.00')]);
    expect(await standing()).toEqual(['Written off', false, '0.00']);
    await drop(notice('-600', { date: '2026-11-25' }));
    expect(await standing()).toEqual(['Exported', true, '600.00']);
    expect((await listOutbox())[0].outcome).toBe('exported');
  });

  test('that was marked paid with no amount is paid in full, and its notice adds nothing unasked', async () => {
    await setOutcome((await listOutbox())[0], 'paid');
    expect(await drop(notice('1000'))).toEqual([expect.stringMatching(/may be this payment/)]);
    expect(await standing()).toEqual(['Paid', false, '0.00']);
  });

  test('is paid once when two computers each record its payment', async () => {
    const [{ event }] = await proposed(notice('600'));
    await addEvents([event, event]);
    const typed = paymentEvent(await loadRow('a'), '2026-11-21', { amount: '400.00' });
    await addEvents([typed, typed]);
    expect(await standing()).toEqual(['Paid', false, '0.00']);
  });
});

describe("DFAS's notice", () => {
  test('says what will still be owed, and records nothing the second time', async () => {
    expect(await drop(notice('600.10'), notice('600.10'))).toEqual([
      '$399.90 will still be owed.',
      'It is recorded already.',
    ]);
    expect(await drop(notice('600.1'))).toEqual(['It is recorded already.']);
    expect(await drop(notice('399.90', { date: '2026-12-01' }))).toEqual(['Paid in full.']);
  });

  test('is listed when it fits no invoice, or two', async () => {
    expect(await drop(notice('5', { invoice: '8' }), notice('5', { call: '0001' }))).toEqual(
      Array(2).fill(expect.stringMatching(/fits no invoice/)),
    );
    await invoiced('b', { shipmentNumber: 'ABC0002' });
    expect(await drop(notice('5'))).toEqual([expect.stringMatching(/fits .*ABC000. and .*ABC000./)]);
    expect(await standing()).toEqual(['Exported', true, '1000.00']);
  });

  test("finds an order by its call number, with a modification's joined to it", async () => {
    await invoiced('b', { contract: 'SPE8E9-26-D-0110', order: 'SPE8E9-26-F-0021' });
    const [{ row }] = await proposed(notice('5', { contract: 'SPE8E926D0110', call: 'SPE8E926F0021P00002' }));
    expect(row.id).toBe('b');
  });

  test.each([
    [notice('1200'), /more than is owed/],
    [notice('-5'), /reverses more than/],
    [notice('6OO'), /"6OO" is no amount/],
    [notice(''), /no payment amount/],
    [notice('5', { date: '2026-02-30' }), /is no date/],
  ])('records nothing unasked when it is doubtful (%#)', async (text, why) => {
    expect(await drop(text)).toEqual([expect.stringMatching(why)]);
    expect((await standing())[2]).toBe('1000.00');
  });

  test('is read when it is quoted, or pasted with another', async () => {
    const quoted = notice('100').replace(/^/gm, '> ');
    expect(await drop(`${quoted}\n${notice('200', { date: '2026-11-21' })}`)).toEqual([
      '$900.00 will still be owed.',
      '$700.00 will still be owed.',
    ]);
  });

  test.each([
    ['.eml', emlOf([], { text: notice('1000') })],
    [
      '.eml in HTML',
      emlOf([], { type: 'text/html', text: `<p>${notice('1000').replaceAll('\r\n', '<br>\r\n')}</p>` }),
    ],
    ['.msg', msgOf([], { text: notice('1000') })],
  ])('is read from an %s', async (_, bytes) => {
    const { files } = await unpack({ name: 'mail', bytes });
    expect(await drop(decodeText(files[0].bytes).text)).toEqual(['Paid in full.']);
  });

  test('is not what an award or an M12 file is taken for', () =>
    expect([awardAsText(), fixture('pumps.m12')].some(isNotice)).toBe(false));
});

describe("DFAS's export", () => {
  const EXPORT = paymentExport(
    'SPE7M126P0042,,0001,V1,7,20-NOV-26,490.00,10.00,.00',
    'SPE7M126P0042,,0002,V1,7,20-NOV-26,503.25,.00,3.25',
  );

  test('records each row once, with discount and interest apart', async () => {
    expect(await drop(EXPORT)).toEqual(['$500.00 will still be owed.', 'Paid in full.']);
    expect(await drop(EXPORT)).toEqual(Array(2).fill('It is recorded already.'));
    const { paid, discount, interest } = (await loadRow('a')).invoice;
    expect([paid, discount, interest].map(String)).toEqual(['990', '10', '3.25']);
  });

  test('does not add its rows to the notice of the same day', async () => {
    await drop(notice('400'));
    await drop(
      paymentExport('SPE7M126P0042,,0001,V1,7,20-NOV-26,100,,', 'SPE7M126P0042,,0002,V1,7,20-NOV-26,300,,'),
    );
    expect((await standing())[2]).toBe('600.00');
  });
});

describe('money that comes by two routes', () => {
  const row = (clin, amount, rest = ',', day = '20') =>
    `SPE7M126P0042,,${clin},V1,7,${day}-NOV-26,${amount},${rest}`;

  test.each([
    ['on another day', [notice('400'), paymentExport(row(1, 400, ',', '23'))], '600.00'],
    [
      'in parts, on another day',
      [notice('400'), paymentExport(row(1, 150, ',', '23'), row(2, 250, ',', '23'))],
      '600.00',
    ],
    [
      'as a reversal',
      [notice('1000', { date: '2026-11-10' }), notice('-300'), paymentExport(row(1, -100), row(2, -200))],
      '300.00',
    ],
    ['with its discount', [notice('990'), paymentExport(row(1, 990, '10,'))], '0.00'],
    ['with its interest', [notice('603.25'), paymentExport(row(1, 603.25, ',3.25'))], '400.00'],
    ['as two rows alike', [paymentExport(row(1, 500), row(1, 500))], '0.00'],
    ['reversed and paid again', [paymentExport(row(1, 1000), row(2, -1000), row(3, 1000))], '0.00'],
    ['dated in the future', [notice('400', { date: '2027-01-20' })], '1000.00'],
  ])('counts once: %s', async (_, texts, open) => {
    for (const text of [...texts, ...texts]) await drop(text);
    expect((await standing())[2]).toBe(open);
  });

  test('takes the place of what was written off', async () => {
    await drop(notice('600'));
    await addEvents([writeOffEvent(await loadRow('a'), '2026-11-21', '400.00')]);
    expect(await drop(notice('400', { date: '2026-11-28' }))).toEqual(['Paid in full.']);
    expect(await standing()).toEqual(['Paid', false, '0.00']);
  });
});

describe("WAWF's notice", () => {
  test('dates an acceptance that was pressed later, and an old rejection does not undo it', async () => {
    on('2026-11-25');
    await setOutcome((await listOutbox())[0], 'accepted');
    await drop(`Subject: [Non-DoD Source] ${statusSubject('Accepted')}\nSent: 5 Nov 2026 12:00`);
    await drop(`Subject: ${statusSubject('Rejected')}\nSent: 4 Nov 2026 12:00`);
    expect(await loadRow('a')).toMatchObject({ status: 'Accepted', date: '2026-12-05' });
  });

  test("suggests a status by its subject, on the e-mail's day", async () => {
    expect(await drop(statusSubject('Submitted'))).toEqual([expect.stringMatching(/changes nothing/)]);
    await drop(`Subject: FW: ${statusSubject('Accepted')}\nSent: Tuesday, November 10, 2026 9:30 AM`);
    expect(await loadRow('a')).toMatchObject({ status: 'Accepted', date: '2026-12-10' });
    expect(await drop(statusSubject('Processed'))).toEqual(['It is recorded already.']);
  });

  test('does not reject a document again once it is corrected', async () => {
    await drop(statusSubject('Rejected'));
    await enter(['a'], { outputId: '857' });
    expect(await drop(statusSubject('Rejected'))).toEqual([expect.stringMatching(/earlier entry/)]);
    expect((await standing())[0]).toBe('Exported');
  });

  test("of a failed import gives the file's errors as the reason", async () => {
    await drop(
      'Subject: WAWF Import: 0 Successful Import(s), 1 Failed Import(s)\nContract Number: SPE7M126P0042\nShipment Number: ABC0001\nERROR: No such pay office',
    );
    expect(await loadRow('a')).toMatchObject({ status: 'Failed to import', trouble: 'No such pay office' });
  });
});

test("a month's report has what was sent or paid in it, and its text stays text", async () => {
  on('2026-12-03');
  await invoiced('b', { shipmentNumber: 'ABC0002', invoiceNumber: '0012', reference: '=1+1' });
  await drop(notice('600.10', { date: '2026-12-01' }));
  const rows = await loadDocumentRows();
  expect(reportRows(rows, '2027-01-01', '2027-01-31')).toEqual([]);
  const report = reportRows(rows, '2026-12-01', '2026-12-31');
  expect(Object.fromEntries(reportTotals(report))).toMatchObject({
    Amount: '$2,000.00',
    Paid: '$600.10',
    Open: '$1,399.90',
  });
  expect(Papa.parse(reportCsv(report), { header: true, skipEmptyLines: true }).data).toMatchObject([
    {
      Invoice: '7',
      'Date invoiced': '11/02/2026',
      'Date due': '12/02/2026',
      'Date paid': '12/01/2026',
      Open: '399.90',
    },
    { Invoice: "'0012", Shipment: 'ABC0002', Paid: '0.00', Open: '1000.00' },
  ]);
  expect(listCsv(rows)).toContain(",'=1+1,");
});

test("an order's ZIP has each form as it was sent, its files, and the history as text", async () => {
  const attachments = [{ id: await addAttachment(new Uint8Array([1, 2])), name: '../<b>.pdf' }];
  await saveDocument('p', pumps({ attachments }));
  await enter(['p'], { outputId: '857' });
  await saveDocument('p', pumps({ attachments, 'lines.1.noun': 'CHANGED SINCE' }));
  await addEvents([{ documentId: 'p', kind: 'noted', note: '<script>' }]);
  const files = [
    { id: await addAttachment(new Uint8Array([3])), name: 'award.pdf', title: 'Award' },
    { id: 'gone', name: 'mod.pdf', title: 'P00001' },
  ];
  const { bytes, missing } = await zipOrder(await archiveOf({ terms: pumps(), files }, '2026-12-18'), job());
  const zip = unzipSync(bytes);
  const index = new TextDecoder().decode(zip['index.html']);
  const links = [...index.matchAll(/href="(.*?)"/g)].map(([, path]) => path);
  expect(links.toSorted()).toEqual(Object.keys(zip).slice(1).sort());
  expect(links).toEqual([
    'Award/award.pdf',
    'WO-7731/dd250.pdf',
    expect.stringMatching(/^WO-7731\/\w/),
    expect.stringMatching(/^WO-7731\/b_?\.pdf$/),
  ]);
  expect((await pdfTexts(zip['WO-7731/dd250.pdf'])).join()).toContain('GASKET');
  expect(index).toMatch(/Missing: P00001[^]*Exported for WAWF as invoice 7731/);
  expect([missing, /<script|<b>/.test(index)]).toEqual([1, false]);
});
