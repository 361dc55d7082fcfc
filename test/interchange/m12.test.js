import { describe, expect, test } from 'vitest';
import { newParty } from '../../src/model/document/record';
import { uiiPartsOf } from '../../src/model/shipping/items';
import { addressLines, fullShipmentNumber, isFinalInvoice } from '../../src/model/shipping/shipment';
import { imported, m12, told } from '../support/documents';

// Transcribed from the specification's tables and examples.
const KEYWORDS =
  `XREF PIIN PIID SPIIN SHIPNUM FORMTYPE DRAFT-MODE GSA LABEL-STD RESOLVE PAGE-BREAK USERNOTE VSM ACC-PT ADMINOFC
B-LADING BLOCK23 SHIP-TYPE CQA CQA-DODAAC CQA-REP CURRENCY EMAIL FMS FOB GFE INSPOFC INV-2in1 INV-DATE INV-NUM ISSUED-BY LIQDPAID
LPO-CODE MARKFOR METHSHIP MFINSTRUCT NUM-CNTRS ORDERDATE PAYMTDUE PAYOFC PI-TYPE POD POE PRIME PRINTADDL PROJ RFID RDD REF-PIIN REFPIN
SENDADDL SHIPFROM SHIP-FINAL INV-FINAL SHIPPED SHIPTO SIP TAC TCN TRMS-TYPE TRMS-DSCDAYS TRMS-DSCPERC TRMS-NETDAYS TRANSPRI TP-Num
SHIP-WT WAWF-ARP WAWF-COC WAWF-RFID ADMINOFF PAYOFF CON-TYPE DEST-CQA DEST-OFC INSP-OFC ORIG-CQA ORIG-ACC DEST-ACC SUB-CON TERMS CLIN ACRN
ADDLINFO CUBE DODIC GFP IUID MfrCAGE MILSTRIP MILSDATA MS2073 NOTE NOUN NSN PKGDATE PKGPRC PN PRESMETH PROD-ID QTY SHELF SHELF_END
SHIP-ADV SN UNID UI UID UIDS-REQD UNITPRC WEIGHT EXTDPRC CHECKSUM Adr-USAGE Adr-CODE Adr-ENTITY Adr-ADDR Adr-CITY Adr-ST Adr-POSTAL
Adr-ZIP Adr-CC UID1 UID2 EMBED EMBED-PN MFR-ID UID-PN RFPALLET RFCASE RFUNIT RFCLIN RFQTY RFUID CASE-WT CASE-CUBE PALLET-WT PALLET-CU
REQN-NUM DOC-ID Qty-Reqn SuplAddr Proj-Code MILPriority CondCode 1348-Blk4 Lot REQ-NUM REQ-NUMBER SHIPMENT VOUCHERNUM VOUCHERDATE
AUTHORITY ACO PCO LADINGBILL RCAP-CNTRS RCAP-TYPE RCAP-DESC RCAP-WT RCAP-CUBE TOTAL-CNTRS TOTAL-WT TOTAL-CU AWARDDATE PERIODBEG
PERIODEND ISSUEDBY AUDITOFC LPOCODE TOTAL VouchNum VouchDate Ship-To`.split(/\s/);

test('every keyword is known, in any case and spacing', () => {
  for (const spell of [(word) => word, (word) => `  ${word.toLowerCase().replace('-', ' - ')}\t`]) {
    const { document: shipment } = m12(
      ...KEYWORDS.map((word) => `${spell(word)}: ${word === 'Adr-USAGE' ? 'ST' : '1'}`),
    );
    expect([...shipment.unknown, ...shipment.lines.flatMap(({ unknown }) => unknown)]).toEqual([]);
  }
});

test('an unknown keyword is reported with its line and the nearest, and kept', () => {
  const read = m12('XREF: A', 'PAYOFC: HQ0337\\PAY OFFICE\\', 'SHIPTOO: N99AB1\\DEPOT');
  expect(told(read)).toEqual([expect.stringMatching(/^3 warning "SHIPTOO".* SHIPTO\./)]);
  expect(read.document.unknown).toEqual([{ keyword: 'SHIPTOO', value: 'N99AB1\\DEPOT' }]);
});

test('the last value wins, with a notice; notes gather; a colon may be left out', () => {
  const read = m12(
    'XREF: A',
    'TAC: AAAA',
    'TAC: BBBB',
    'METHSHIP 5',
    'GFE:',
    'MFINSTRUCT: DOOR 4\\nRING BELL',
    'CLIN: 0001',
    'NOTE: P/N: 7',
    'NOTE:',
    'NOTE: LAST',
  );
  expect(read.document).toMatchObject({
    accountCode: 'BBBB',
    mode: '5',
    governmentEquipment: 'Y',
    markForInstructions: 'DOOR 4\nRING BELL',
    lines: [{ notes: 'P/N: 7\n\nLAST' }],
  });
  expect(told(read)).toEqual([expect.stringMatching(/^3 notice TAC was already "AAAA" on line 2/)]);
});

test('each XREF starts a shipment', async () => {
  const read = await imported(
    'REM: two\nXREF: A\nCLIN: 0001\nXREF:\nPIIN: N0099926P0001\nRDD: 999\nCLIN: 0002\nRDD: 045',
  );
  expect(read.map(({ document: shipment }) => shipment)).toMatchObject([
    { reference: 'A', lines: [{ clin: '0001' }] },
    { reference: 'N0099926P0001', requiredDelivery: '999', lines: [{ requiredDelivery: '045' }] },
  ]);
});

test.each([
  ['AUTO', 'N0099926F0002', 'ABC0002Z', 'N0099926D0001-N0099926F0002-ABC0002'],
  ['COS', '0004', 'ABC0001', 'N0099926D0001-0004-ABC0001'],
  ['PIID', 'N0099926F0002', 'ABC0001', 'N0099926F0002'],
  ['PIID', 'N0099926F0002', 'ABC0002Z', 'N0099926F0002-ABC0002Z'],
  ['PIID', '0004', 'ABC0001', 'N0099926D0001-0004-ABC0001'],
  ['PIIDS', 'N0099926F0002', 'ABC0001', 'N0099926F0002-ABC0001'],
  ['REQN', '0004', 'ABC0001', 'RQ77'],
  ['REQN', '0004', 'ABC0003', 'RQ77-ABC0003'],
  ['REQNS', '0004', 'ABC0001', 'RQ77-ABC0001'],
])('XREF: %s with order %s and shipment %s', (method, order, number, reference) => {
  expect(
    m12(
      `XREF: ${method}`,
      'PIIN: N00999-26-D-0001',
      `SPIIN: ${order}`,
      `SHIPNUM: ${number}`,
      'REQN-NUM: RQ77',
    ).document.reference,
  ).toBe(reference);
});

test('PIID loses its hyphens, and is checked', () => {
  expect(m12('PIID: N00999-26-F-0002')).toMatchObject({ document: { order: 'N0099926F0002' }, findings: [] });
  expect(told(m12('PIID: N00999-26-C-0002'))).toEqual([expect.stringContaining('F or M')]);
});

test('SHIP-FINAL adds the Z, and INV-FINAL overrides what follows from it', () => {
  const read = (...more) => m12('SHIPNUM: XYZ0034', ...more).document;
  expect(fullShipmentNumber(read('SHIP-FINAL: Yes'))).toBe('XYZ0034Z');
  expect(
    [read(), read('SHIP-FINAL:'), read('SHIP-FINAL: Y', 'INV-FINAL: NO'), read('INV-FINAL: YES')].map(
      isFinalInvoice,
    ),
  ).toEqual([false, true, false, true]);
});

test('ORIG-CQA overrides DEST-CQA', () => {
  expect(
    [m12('ORIG-CQA: Y', 'DEST-CQA: Y'), m12('ORIG-CQA: N', 'DEST-CQA: Y')].map(
      ({ document: shipment }) => shipment.inspectionPoint,
    ),
  ).toEqual(['S', 'D']);
});

describe('addresses', () => {
  const DEPOT = {
    code: 'N99AB1',
    name: 'FLEET SUPPLY\nRECEIVING',
    street: '9 PIER RD\nBLDG 4',
    city: 'NORFOLK',
    state: 'VA',
    postal: '23511',
  };
  test.each([
    [['SHIPTO: N99AB1\\FLEET SUPPLY\\RECEIVING\\9 PIER RD\\', '   BLDG 4\\NORFOLK, VA 23511'], DEPOT],
    [['SHIPTO: N99AB1\\FLEET SUPPLY\\RECEIVING\\9 PIER', 'RD\\BLDG 4\\NORFOLK,VA 23511'], DEPOT],
    [['SHIPTO: N99AB1\\FLEET SUPPLY\\RECEIVING\\9 PIER RD\\BLDG 4', 'NORFOLK, VA 23511'], DEPOT],
    [
      [
        'Adr-USAGE: ST',
        'Adr-CODE: N99AB1',
        'Adr-ENTITY: FLEET SUPPLY',
        'Adr-ENTITY: RECEIVING',
        'Adr-ADDR: 9 PIER RD',
        'Adr-ADDR: BLDG 4',
        'Adr-CITY: NORFOLK',
        'Adr-ST: VA',
        'Adr-POSTAL: 23511',
      ],
      DEPOT,
    ],
    [
      ['SHIPTO: R99001\\USS EXAMPLE\\UNIT 100\\FPO AP 96612-2872'],
      { city: 'FPO', state: 'AP', postal: '96612-2872' },
    ],
    [
      ['SHIPTO: DCA999\\DEPOT\\1 KING ST\\OTTAWA, ON K1A 0B1\\CA'],
      { city: 'OTTAWA', postal: 'K1A 0B1', country: 'CA' },
    ],
    [['SHIPTO: \\SUPPLY OFFICER\\', 'ATTN: DOCK 2'], { code: '', name: 'SUPPLY OFFICER\nATTN: DOCK 2' }],
  ])('%j', (lines, party) =>
    expect(m12(...lines)).toMatchObject({ document: { parties: { shipTo: party } }, findings: [] }),
  );

  test('a foreign address, and blank lines, print as they were typed', () => {
    const lines = ['BASE AEREA', '', 'CALLE MAYOR 3', '28000 MADRID', 'SPAIN'];
    expect(addressLines(m12(`SHIPTO: DSP999\\${lines.join('\\')}`).document.parties.shipTo)).toEqual(lines);
  });

  test('RESOLVE fills in a known code, and only when asked', async () => {
    const addresses = { N99AB1: newParty(DEPOT) };
    const [asked, unasked] = await imported(
      'XREF: A\nRESOLVE:\nSHIPTO: N99AB1\nPRIME: 7QK55\nXREF: B\nSHIPTO: N99AB1',
      { addresses },
    );
    expect([asked.document.parties.shipTo.city, unasked.document.parties.shipTo.city]).toEqual([
      'NORFOLK',
      '',
    ]);
    expect(told(asked)).toContainEqual(expect.stringContaining('4 notice No address is on file for 7QK55'));
  });
});

describe('lines', () => {
  const line = (...more) => m12('PRIME: 7QK55', 'CLIN: 0001', 'PN: PMP-40', ...more);
  const parts = (...more) => {
    const { document: shipment } = line(...more);
    return shipment.lines[0].items.map((item) => uiiPartsOf(item, shipment.lines[0], shipment));
  };

  test('ACRNs, MILSTRIPs and product ids repeat', () => {
    expect(
      line(
        'QTY: 22',
        'UNITPRC: 100',
        'ACRN: AA $1,000.00',
        'ACRN: AB 1200',
        'MILSTRIP: N99AB163300001 EA 10',
        'MILSTRIP: N99AB163300002 EA 12',
        'PROD-ID: CL DARK BLUE',
      ),
    ).toMatchObject({
      findings: [],
      document: {
        lines: [
          {
            acrns: [
              { code: 'AA', amount: '1000.00' },
              { code: 'AB', amount: '1200.00' },
            ],
            milstrips: [{ quantity: '10' }, { number: 'N99AB163300002', unit: 'EA', quantity: '12' }],
            productIds: [{ qualifier: 'CL', id: 'DARK BLUE' }],
          },
        ],
      },
    });
    expect(told(line('QTY: 2', 'UNITPRC: 100', 'ACRN: AA $150'))).toEqual([
      expect.stringContaining('add up to 150.00'),
    ]);
  });

  test('a serial range needs spaces around its hyphen', () => {
    expect(
      line('SN: X098 – X101', 'SN: A-1, A-2').document.lines[0].items.map(({ serial }) => serial),
    ).toEqual(['X098', 'X099', 'X100', 'X101', 'A-1', 'A-2']);
    expect(told(line('SN: X012 - X001'))).toEqual([expect.stringMatching(/^4 error .* not a range/)]);
  });

  test('a serial that a UII already names is not a second item', () => {
    expect(line('QTY: 1', 'SN: 77', 'UID: D7QK55PMP-4077')).toMatchObject({
      findings: [],
      document: { lines: [{ items: [{ uii: 'D7QK55PMP-4077' }] }] },
    });
  });

  test('the construct is told from the part number', () => {
    expect(
      parts(
        'UID: D7QK55PMP-40007',
        'UID: D7QK55000031|XK5',
        'UID1: D7QK55PMP-40008',
        'UID: UN123456789PMP-409',
      ),
    ).toMatchObject([
      { type: 'UID2', agency: 'D', enterprise: '7QK55', partNumber: 'PMP-40', serial: '007' },
      { type: 'UID1', serial: '000031' },
      { type: 'UID1', serial: 'PMP-40008' },
      { type: 'UID2', agency: 'UN', enterprise: '123456789', serial: '9' },
    ]);
    expect(
      parts('MFR-ID: 3ZZ01', 'UID-PN: OLD1', 'UID2: D3ZZ01OLD15', 'UID-PN: OLD2', 'UID2: D3ZZ01OLD26'),
    ).toMatchObject([
      { partNumber: 'OLD1', serial: '5' },
      { partNumber: 'OLD2', serial: '6' },
    ]);
  });

  test.each([
    ['UID2: D7QK55OTHER1', 'does not follow'],
    [`UID1: D7QK55${'1'.repeat(31)}`, '30 is the most'],
    [`UID: D7QK55${'1'.repeat(45)}`, '50 is the most'],
    ['UID: D7QK55 12', 'only letters'],
    ['UID2: D7QK55PMP-401|2', 'given as "2"'],
  ])('%s is an error', (text, cause) =>
    expect(told(line(text))).toEqual([expect.stringMatching(new RegExp(`^4 error .*${cause}`))]),
  );

  test('embedded items belong to the UII before them', () => {
    const [item] = line(
      'UID: D7QK55PMP-401',
      'EMBED: D3ZZ01MTR9 | MTR | MOTOR',
      'EMBED-PN: SW',
      'EMBED: D3ZZ01SW4',
      'EMBED: D3ZZ01001|CB|BOARD|S9',
    ).document.lines[0].items;
    expect(item.embedded).toMatchObject([
      { partNumber: 'MTR', noun: 'MOTOR' },
      { uii: 'D3ZZ01SW4', partNumber: 'SW' },
      { serial: 'S9' },
    ]);
  });

  test('the DD 1348 quantity flows into the quantity shipped, and a container summary may come by column', () => {
    const { document: shipment } = m12(
      'RCAP-TYPE: BOX',
      'RCAP-TYPE: DRUM',
      'RCAP-WT: 5',
      'RCAP-WT: 90',
      'CLIN: 0001',
      'Qty-Reqn: 2',
    );
    expect(shipment).toMatchObject({
      recap: [
        { type: 'BOX', weight: '5' },
        { type: 'DRUM', weight: '90' },
      ],
      lines: [{ quantity: '2' }],
    });
  });
});

test("a case's RFQTY includes its tagged units", () => {
  const entry = (quantity, ...uiis) => [
    'RFCLIN: 0001',
    `RFQTY: ${quantity}`,
    ...uiis.map((uii) => `RFUID: ${uii}`),
  ];
  const packed = (...own) =>
    m12(
      'PIIN: N0099926P0001',
      'RFCASE: 2F12037514B3535000000001',
      ...own,
      'RFUNIT: 2F22037514B3535000000002',
      ...entry(1, 'D7QK551'),
    ).document.packs[0];
  expect(packed(...entry(1, 'D7QK551'))).toMatchObject({
    contents: [],
    packs: [{ contents: [{ quantity: '1' }] }],
  });
  expect(packed(...entry(2, 'D7QK551', 'D7QK552')).contents).toMatchObject([
    { quantity: '1', ids: 'D7QK552' },
  ]);
});

test('a bare UIDS-REQD is set', () => {
  expect(m12('PIIN: N0099926P0001', 'CLIN: 0001', 'UIDS-REQD:').document.lines[0].uiisRequired).toBe('YES');
});

test('RFID keywords build pallets, cases, units and multipacks', () => {
  const tag = (n) => `2F12037514B353500000000${n}`;
  const { document: shipment } = m12(
    ...[
      'PIIN: N0099926P0001',
      `RFPALLET: ${tag(1)}`,
      'PALLET-WT: 90',
      `RFCASE: ${tag(2)}`,
      'CASE-WT: 40',
      `RFUNIT: ${tag(3)}`,
      'RFCLIN: 0001',
      'RFQTY: 1',
      'RFUID: D7QK551',
    ],
    ...[
      'RFPALLET: CLOSE',
      `RFCASE: ${tag(4)}`,
      'RFCLIN: 0001',
      'RFQTY: 2',
      'RFCLIN: 0002',
      'RFQTY: 5',
      'CASE-CUBE: 3',
    ],
  );
  expect(shipment.packs).toMatchObject([
    {
      level: 'pallet',
      weight: '90',
      packs: [
        {
          level: 'exterior',
          weight: '40',
          packs: [{ level: 'unit', tag: tag(3), contents: [{ ids: 'D7QK551' }] }],
        },
      ],
    },
    {
      level: 'exterior',
      cube: '3',
      contents: [
        { clin: '0001', quantity: '2' },
        { clin: '0002', quantity: '5' },
      ],
    },
  ]);
});

test('one decimal comma does not divide the other numbers by a thousand', () => {
  const read = m12('CLIN: 0001', 'QTY: 1,200', 'UNITPRC: 1,25');
  expect(read.document.lines[0]).toMatchObject({ quantity: '1,200 ?', unitPrice: '1.25' });
  expect(told(read)).toEqual([
    expect.stringMatching(/^2 error .*Type 1.200 or 1200/),
    '3 warning UNITPRC: "1,25" was read as 1.25.',
  ]);
});

test('a backslash and n stay text outside mark-for instructions', () => {
  expect(m12('XREF: A', 'BLOCK23: see C:\\new\\notes').document.comments).toBe('see C:\\new\\notes');
});

test('a keyword with no colon that joins an open address is reported', () => {
  const read = m12('XREF: A', 'SHIPTO: N99AB1\\FLEET SUPPLY\\', 'METHSHIP 5');
  expect(told(read)).toEqual([expect.stringMatching(/^2 warning .*"METHSHIP 5" on line 3/)]);
});

test("a line's keyword before the first CLIN goes to that line, with a warning", () => {
  const read = m12('XREF: A', 'ACRN: AB', 'CLIN: 0001', 'QTY: 2');
  expect(read.document.lines).toMatchObject([{ clin: '0001', acrns: [{ code: 'AB' }] }]);
  expect(told(read)).toEqual([expect.stringMatching(/^2 warning ACRN comes before the first CLIN/)]);
});
