import { expect, test } from 'vitest';
import { checkScan, cluesOf } from '../../src/scanning/matching';
import { confirmScan, readScan } from '../../src/scanning/message';
import { scanToAdd, scanToPack } from '../../src/scanning/outcomes';
import { unpackAll } from '../../src/model/shipping/packing/edit';
import { pumps } from '../support/documents';

const bytes = (text) =>
  text.replaceAll('<RS>', '\x1e').replaceAll('<GS>', '\x1d').replaceAll('<EOT>', '\x04');
const scan = (text, shipment = pumps()) => readScan(bytes(text), cluesOf(shipment));
const mark = (serial, part = 'PMP-40') => scan(`[)><RS>06<GS>17V7QK55<GS>1P${part}<GS>S${serial}<RS><EOT>`);

// Published messages, from scanner makers' manuals and MIL-STD-130N.
test.each([
  ['[)><RS>12<GS>MFR 0CVA5<GS>SER 674A36458<RS><EOT>', 'D0CVA5674A36458'],
  ['[)><RS>12<GS>CAG A3309<GS>SER 1234567<RS><EOT>', 'DA33091234567'],
  ['[)><RS>06<GS>18S0CVA5674A36458<RS><EOT>', 'D0CVA5674A36458'],
  ['[)><RS>06<GS>17V98897<GS>1P4L0014-163B<GS>SSA10197<RS><EOT>', 'D988974L0014-163BSA10197'],
  [
    '[)><RS>05<GS>800406141419999960MH80312<GS>21MH80312<GS>950614141<GS>24099999<RS><EOT>',
    '06141419999960MH80312',
  ],
  ['[)><RS>DD<GS>MFR 0CVA5<GS>SER 674A36458<RS><EOT>', 'D0CVA5674A36458'],
  ['[)><RS>DD<GS>CAG 34JR1<GS>PNO 2SJL00506-0001<GS>SEQ 0001<RS><EOT>', 'D34JR12SJL00506-00010001'],
])('%s', (message, uii) => {
  const asAltCodes = message.replaceAll('<RS>', '▲').replaceAll('<GS>', '↔').replace('<EOT>', '♦');
  for (const typed of [message, asAltCodes, message.toLowerCase(), message.replace(/<RS>|<EOT>/g, '')])
    expect(scan(typed).items).toMatchObject([{ uii }]);
});

test.each([
  ['[)>0617V7QK551PPMP-40SB2001', ['D7QK55PMP-40B2001']],
  ['[)>0617V7QK551PPMP-40SB200130PPMP-40', ['D7QK55PMP-40B2001']],
  ['[)>0625SD7QK55PMP-40B2001', ['D7QK55PMP-40B2001']],
  ['[)>12MFR 7QK55PNO PMP-40SEQ B2001', ['D7QK55PMP-40B2001']],
  [
    '[)>06N432001900771217V7QK551PPMP-4006SB200125SD7QK55PMP-40B200106SB200225SD7QK55PMP-40B2002',
    ['D7QK55PMP-40B2001', 'D7QK55PMP-40B2002'],
  ],
])('with the separators lost, %s is matched', (text, uiis) =>
  expect(scan(text).items.map(({ uii }) => uii)).toEqual(uiis),
);

test.each([
  '[)>0617V7QK551PPMP-40SB9',
  '[)>0617V7QK551PPMP-40SB20012PB',
  '[)>0625SD7QK55PMP-40B200130T5',
  '[)>12MFR 0CVA5SER 674A36458',
  '[)>06N432001900771206SB200125SD7QK55PMP-40B200106SB925SD7QK55PMP-40B9',
  '[)>06<GS>17V7QK55<GS>1PPMP-40<GS>S201712<GS>DMF 112026',
  '[)>0617V988971P4L0014-163BSSA10197',
  '[)>0617V7QK551PPMP-40SB930PX1',
  '[)>0625SD7QK5500130PPMP-40',
  '[)>05800406141419999960MH8031221MH80312',
])('%s is asked about, never guessed', (text) => {
  expect(scan(text)).toMatchObject({ isRunTogether: true, items: [] });
});

test.each([
  ['0617V7QK551PPMP-40S#', 'D7QK55PMP-40'],
  ['061PPMP-4017V7QK55S#', 'D7QK55PMP-40'],
  ['0617V7QK551TL7S#', 'D7QK55L7'],
  ['0612V1234567891PPMP-40S#', 'UN123456789PMP-40'],
  ['0625SD7QK55PMP-40#', 'D7QK55PMP-40'],
  ['0618S7QK55#', 'D7QK55'],
  ['0580040614141#', '0614141'],
])('once %s is confirmed, only serials of its shape are taken', (layout, start) => {
  const read = (serial, shapes) => readScan(`[)>${layout.replace('#', serial)}`, cluesOf(pumps(), shapes));
  expect(read('2017')).toMatchObject({ isRunTogether: true, likelyUii: `${start}2017` });
  const { scan: first, shape } = confirmScan(read('2017'), ` ${start.toLowerCase()}2017`, cluesOf(pumps()));
  expect(first.items).toMatchObject([{ uii: `${start}2017` }]);
  expect(read('3950', [shape]).items).toMatchObject([{ uii: `${start}3950` }]);
  for (const serial of ['201816D20261130', '20182PB', '2018P1', '20181', '201', '22PB'])
    expect(read(serial, [shape])).toMatchObject({ isRunTogether: true, items: [] });
});

test.each(['16D20261130', '2PB', '30PX1', '1TL7'])(
  '%s after a serial is not offered as part of it',
  (later) => {
    const asked = scan(`[)>0617V7QK551PPMP-40S2017${later}`);
    expect(asked.likelyUii).toBe('D7QK55PMP-402017');
    const { shape } = confirmScan(asked, asked.likelyUii, cluesOf(pumps()));
    const next = (text) => readScan(`[)>0617V7QK551PPMP-40S${text}`, cluesOf(pumps(), [shape]));
    expect(next(`2018${later}`).items).toMatchObject([{ uii: 'D7QK55PMP-402018' }]);
    expect(next(`20181${later}`).isRunTogether).toBe(true);
  },
);

test('a confirmed serial does not vouch for an identifier in the same place, nor a typed UII for anything', () => {
  const asked = scan('[)>0617V7QK551PPMP-40S20171AB');
  const { shape } = confirmScan(asked, 'D7QK55PMP-4020171AB', cluesOf(pumps()));
  expect(readScan('[)>0617V7QK551PPMP-40S20182PB', cluesOf(pumps(), [shape])).isRunTogether).toBe(true);
  expect(confirmScan(asked, 'D7QK55PMP-409', cluesOf(pumps())).shape).toBeUndefined();
});

test('a linear bar code is read with Caps Lock on', () => {
  expect(checkScan(scan('n99ab163300007xxx'), pumps())).toMatchObject([{ name: 'TCN', matches: true }]);
  expect(scanToPack(scan('b2003'), unpackAll(pumps()), 'packs.0').message).toContain(
    'Packed D7QK55PMP-40B2003',
  );
  expect(scanToAdd(scan('d7qk55pmp-40b9'), pumps({ 'lines.0.quantity': '4' })).uiis).toEqual([
    'D7QK55PMP-40B9',
  ]);
});

test('a scan finds its line, and a wrong, repeated or surplus item is refused', () => {
  const roomy = pumps({ 'lines.0.quantity': '4' });
  expect(scanToAdd(mark('B9'), roomy, 1).document.lines[0].items[3]).toMatchObject({
    uii: 'D7QK55PMP-40B9',
    type: 'UID2',
  });
  expect([
    scanToAdd(mark('B2001'), roomy),
    scanToAdd(mark('1', 'OTHER'), roomy, 0),
    scanToAdd(mark('B9'), pumps()),
  ]).toEqual(
    ['already on line 0001AB', 'Part OTHER is not on', 'already has its 3'].map((text) => ({
      message: expect.stringContaining(text),
      uiis: expect.anything(),
    })),
  );
});

test('scanning packs items and unit packs, once each', () => {
  let shipment = unpackAll(pumps());
  for (const next of [
    mark('B2002'),
    scan('5330009001188'),
    scan('[)><RS>06<GS>N5330009001188<GS>17V7QK55<GS>1PGSK-9<RS><EOT>'),
    scan('B2003'),
  ])
    ({ document: shipment } = scanToPack(next, shipment, 'packs.0'));
  expect(shipment.packs[0].contents).toEqual([
    { clin: '0001AB', quantity: '2', ids: 'D7QK55PMP-40B2002\nD7QK55PMP-40B2003' },
    { clin: '0002', quantity: '2', ids: '' },
  ]);
  expect(scanToPack(mark('B2002'), shipment, 'packs.0')).toEqual({
    message: 'D7QK55PMP-40B2002 is already in Box 1.',
  });
  expect(scanToPack(mark('B7'), shipment, 'packs.0')).toEqual({
    message: 'D7QK55PMP-40B7 is not on this shipment.',
  });
});

test("a check compares each field with its own line's", () => {
  const fields = checkScan(
    scan('[)><RS>06<GS>N4320019007712<GS>1PGSK-9<GS>8KSPE8E926F0021<GS>99Zx<RS><EOT>'),
    pumps(),
  );
  expect(
    fields.map(({ name, matches, expected }) => [name, matches, matches === false ? expected : '']),
  ).toEqual([
    ['NSN', true, ''],
    ['Part number', false, 'PMP-40'],
    ['Contract', true, ''],
    ['Field 99Z', undefined, ''],
  ]);
  expect(checkScan(scan('N99AB163300007XXX'), pumps())).toMatchObject([{ name: 'TCN', matches: true }]);
});
