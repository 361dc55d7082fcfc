import { describe, expect, test } from 'vitest';
import { attachmentName } from '../../src/model/wawf/attachments';
import { withClinRenamed } from '../../src/model/shipping/packing/follow-lines';
import { DocumentCheck } from '../../src/outputs/document-check';
import { outputById } from '../../src/outputs/list';
import { bytesOf, errorsFor, findingsFor, job, pumps, textOf } from '../support/documents';
import { departures } from '../support/element-tables';
import { parseX12, pdfTexts } from '../support/readers';
import { GAINING, GASKETS, PUMPS, box, repair, rows, transfer } from '../support/wawf';

/** A file's segments, once they are known to keep to the guides' tables. */
async function checkedSegments(id, shipment) {
  const { segments } = parseX12(await textOf(id, shipment));
  expect(departures(id, segments)).toEqual([]);
  return segments.map((segment) => segment.join('^'));
}

function sheetOf(shipment) {
  const output = outputById('copy-sheet');
  const { copySheet } = output.produce(new DocumentCheck(shipment, job()).spelledFor(output).document, job());
  return {
    lead: copySheet.lead,
    rows: copySheet.rows.map(({ label, values }) => [label, ...values].join(': ')),
  };
}

const containing = (...some) => expect.arrayContaining(some);

const CDRL = {
  'lines.1': rows('lines', {
    clin: 'A001',
    noun: 'TEST REPORT',
    quantity: '1',
    unit: 'EA',
    unitPrice: '50.00',
    isCdrl: 'Y',
    systemId: 'SYS7',
    secondSystemId: 'SYS8',
  })[0],
  attachments: rows('attachments', { name: 'report.pdf', size: '9', cdrlLine: 'A001' }),
};

describe.each([
  ['856', pumps, 'REF'],
  ['857', pumps, 'N9'],
  ['857-reparables', repair, 'N9'],
])('%s', (id, valid, ref) => {
  test('sends a CDRL with its file and its systems', async () => {
    const segments = await checkedSegments(id, valid(CDRL));
    const line = segments.slice(segments.findIndex((segment) => segment.includes('^A001^')));
    expect(line[0]).toMatch(/\^VP\^CDRL$/);
    expect(line.filter((segment) => segment.startsWith(ref))).toEqual([
      `${ref}^E9^Y^report.pdf`,
      `${ref}^06^System ID^SYS7`,
      `${ref}^06^System ID^SYS8`,
    ]);
    expect(segments.join()).not.toContain('Attachment');
  });

  test('sends tooling in the UID loop, a type designation, batches and the second mark-for', async () => {
    const segments = await checkedSegments(
      id,
      valid({
        'lines.0.tooling': 'STE',
        'lines.0.designationMethod': 'F',
        'lines.0.designation': 'AN/PRC-117G',
        'lines.1.batches': rows('batches', { lot: 'L7', quantity: '25', expires: '2029-03-31' }),
        markForSecondary: 'DOCK 4',
      }),
    );
    expect(segments).toEqual(
      containing(
        `${ref}^XY^METHOD^F`,
        `${ref}^XY^VALUE^AN/PRC-117G`,
        `${ref}^ZZ^Z7B^DOCK 4`,
        'PID^F^^^^LOT L7 QTY 25 EXP 2029MAR31',
      ),
    );
    const before = segments.slice(0, segments.indexOf(`${ref}^DD^STE`));
    expect(before.findLast((segment) => segment.startsWith('HL'))).toMatch(/\^D\^/);
  });

  test('sends whole addresses when asked, and a code alone for the rest', async () => {
    const shipment = valid({
      sendAddresses: 'Y',
      'parties.shipTo.name': 'USS EXAMPLE\nSUPPLY OFFICER',
      'parties.shipTo.city': 'FPO',
      'parties.shipTo.state': 'AP',
      'parties.shipTo.postal': '96601',
      'parties.payOffice.street': '',
    });
    const text = (await checkedSegments(id, shipment)).join('~');
    expect(text).toContain('^HALYARD MARINE INC^33^7QK55~N3^27 CANAL ST~N4^TOLEDO^OH^43604~');
    expect(text).toContain(
      'N1^ST^USS EXAMPLE^10^N99AB1~N2^SUPPLY OFFICER~N3^9 PIER RD BLDG 4~N4^^^96601^^AR^FPO AP~',
    );
    expect(text).toContain('N1^PR^^10^HQ0337~N1');
    expect(findingsFor(id, shipment)).toContainEqual(
      expect.objectContaining({ severity: 'warning', field: 'parties.payOffice.street' }),
    );
  });
});

test("a long type designation goes on in the 857's suffixes", async () => {
  const designation = `${'A'.repeat(45)}${'B'.repeat(30)}CCCCC`;
  expect(
    await textOf('857', pumps({ 'lines.0.designationMethod': 'D', 'lines.0.designation': designation })),
  ).toContain(`N9*XY*VALUE*${'A'.repeat(45)}****W8>${'B'.repeat(30)}>W8>CCCCC~`);
});

test('repaired property has its own ship-from, ship-to and manager', async () => {
  expect(
    await checkedSegments('857-reparables', repair({ propertyShipFrom: '8AB12', propertyShipTo: 'N99CD2' })),
  ).toEqual(containing('N1^ST^^10^N99AB1', 'N1^SF^^33^8AB12^33', 'N1^ST^^10^N99CD2^33'));
  expect(await checkedSegments('857-reparables', repair({ programManager: 'N00024' }))).toContain(
    'N1^IAO^^10^N00024^33',
  );
});

describe('a property transfer', () => {
  test('gives the current part number after its UIIs, the managers, and two addresses', async () => {
    const segments = await checkedSegments(
      '856-property',
      transfer({
        ...GAINING,
        transferType: 'VV',
        'parties.shipTo.code': '8AB12',
        sendAddresses: 'Y',
        contractorManager: '7QK55',
        gainingProgramManager: 'N00024',
        'lines.0.currentPartNumber': 'PMP-41',
        'lines.0.currentPartCost': '90.50',
        'lines.0.currentPartDate': '2026-11-02',
      }),
    );
    expect(segments.join('~')).toMatch(
      /HL\^5\^4\^J\^0~SLN\^1\^\^O\^1\^EA\^90\.5\^\^\^MG\^PMP-41\^[^~]*~DTM\^007\^20261102/,
    );
    expect(segments).toEqual(
      containing(
        'N1^IAO^^33^7QK55^33',
        'N1^IAO^^10^N00024^38',
        'N1^PG^^33^7QK55',
        'N1^ST^FLEET SUPPLY CENTER^33^8AB12',
      ),
    );
  });

  test('rejects a UII on a receipt, and still counts it', async () => {
    const receipt = transfer({
      transferType: 'RGV',
      transferDate: '2026-12-05',
      'parties.shipFrom.code': 'N99AB1',
      'lines.0.items.1.isRejected': 'Y',
    });
    expect(await checkedSegments('856-property', receipt)).toEqual(
      containing('SN1^^3^EA', 'REF^U3^^D7QK55PMP-40B2001', 'REF^R9^^D7QK55PMP-40B2002'),
    );
    expect(sheetOf(receipt).rows.join('\n')).toContain('UID Number: D7QK55PMP-40B2002\nReject: Checked');
  });
});

describe('the copy sheet', () => {
  test('has warranty, tooling, shelf life and a CDRL', () => {
    const shipment = pumps({
      ...CDRL,
      'lines.0.warranty': 'Y',
      'lines.0.tooling': 'ST',
      'lines.0.lot': 'L7',
      'lines.0.shelfEnd': 'EXP DATE 02/28',
    });
    expect(sheetOf(shipment).rows).toEqual(
      containing(
        'Warranty Indicator: Y',
        'Special Tooling or Test Equipment: Special Tooling',
        'Shelf Life Expiration Date: 2028/02/29',
        'CDRL ELIN A001',
        'SYSUID 2: SYS8',
        'CDRL Attachment: report.pdf',
      ),
    );
  });

  test.each([
    [
      { inspectionPoint: 'F', 'parties.inspection.code': '' },
      /\(COMBO\), and select Fast Pay/,
      ['Fast Pay: Checked'],
      'Pack',
    ],
    [
      { twoInOne: 'Y', shipType: 'S' },
      /2-in-1/,
      ['Service Acceptor DoDAAC: N99AB1', 'Invoice Number: 7731'],
      'Ship To',
    ],
    [
      { wawfDocument: 'INVOICE' },
      /create: Invoice\./,
      ['Invoice Number: 7731', 'Shipment Number: HLM0004'],
      'UID',
    ],
    [
      { wawfDocument: 'REPORT' },
      /create: Receiving Report\. It is not paid/,
      ['Serial Number: B2001'],
      'Final Invoice',
    ],
    [
      { wawfDocument: 'PACK', rfid: 'L', packs: [box(1, [PUMPS, GASKETS])] },
      /HLM0004 .* Add/,
      ['Quantity Packed, item 0002: 25'],
      'Pack Later',
    ],
  ])('for %j', (changes, lead, present, absent) => {
    const sheet = sheetOf(pumps(changes));
    expect(sheet.lead).toMatch(lead);
    expect(sheet.rows).toEqual(containing(...present));
    expect(sheet.rows.filter((row) => row.startsWith(absent))).toEqual([]);
  });
});

describe('the signed copy', () => {
  const signed = pumps({ signedBy: 'QUALITY OFFICE 7', signedOn: '2026-12-02' });
  const words = async (shipment, copy) =>
    [await pdfTexts(await bytesOf('dd250', shipment, {}, { copy }))].flat().join(' ');

  test('needs who signed and when', () => {
    expect(errorsFor('dd250', pumps(), {}, { copy: 'signed' }).map(({ field }) => field)).toEqual([
      'signedBy',
      'signedOn',
    ]);
  });

  test('is annotated in place of the signature, as is the packing list, and no other copy', async () => {
    for (const copy of ['signed', 'packing-list'])
      for (const text of [String.raw`\\original signed in WAWF\\`, 'QUALITY OFFICE 7', '2026DEC02'])
        expect(await words(signed, copy)).toContain(text);
    expect(await words(signed, 'invoice')).not.toContain('signed in WAWF');
  });

  test('is asked for as the packing list under source inspection', () => {
    const asked = (shipment) =>
      findingsFor('dd250', shipment, {}, { copy: 'packing-list' }).some(({ field }) => field === 'signedBy');
    expect([pumps(), signed, pumps({ inspectionPoint: 'D' })].map(asked)).toEqual([true, false, false]);
  });
});

test("a CDRL's file follows its line's number, and gets a name that fits", () => {
  expect(
    withClinRenamed(pumps({ ...CDRL, 'lines.1.clin': 'A002' }), 'A001', 'A002').attachments[0].cdrlLine,
  ).toBe('A002');
  expect(
    attachmentName('SPE8E926F0021-HLM0004', 'first article test report.html', [], true).length,
  ).toBeLessThanOrEqual(22);
});
