import { expect, test } from 'vitest';
import { imported, told } from '../support/documents';

const read = async (...rows) => (await imported(rows.join('\n')))[0];
const boxes = ({ document: shipment }) =>
  shipment.packs.map(({ contents: [{ clin, quantity }] }) => `${clin}:${quantity}`);

test('the everyday headings are understood', async () => {
  const result = await read(
    'CLIN,Qty Ordered,Qty Shipped,QUP,Carrier,Tracking #,# of Boxes',
    '0001,100,30,5,UPS Ground,1Z999AA10123456784,3',
    '0002,8,8,,UPS Ground,"1Z999AA10123456784, 1Z999AA10123456795",',
  );
  expect(result.document).toMatchObject({
    carrier: 'UPSN',
    mode: '5',
    tracking: [
      { type: '08', number: '1Z999AA10123456784' },
      { type: '08', number: '1Z999AA10123456795' },
    ],
    lines: [{ ordered: '100', quantity: '30', unitPack: '5', unknown: [] }, { ordered: '8' }],
  });
  expect(boxes(result)).toEqual(['0001:10', '0001:10', '0001:10', '0002:8']);
});

test('freight has a PRO number, and a carrier with no code is kept and named', async () => {
  const result = await read('CLIN,Qty,Mode,Ship Via,Tracking Number', '0001,1,LTL,Best way,4471');
  expect(result.document).toMatchObject({ carrier: '', tracking: [{ type: 'CN', number: '4471' }] });
  expect(told(result).join()).toMatch(/does not know the carrier "Best way"/);
});

test.each([
  ['0001,10,,3', /10 do not divide evenly into 3 boxes/],
  ['0001,12,4,2', /in unit packs of 4 do not divide evenly/],
  ['0001,10,,2.5', /not a whole number/],
  ['0001,,,2', /has no quantity/],
  [',10,,2', /CLIN of its own/],
  ['0001,9000000,,9000000', /more than .* boxes/],
])('the row %s is not packed, and says why', async (row, why) => {
  const result = await read('CLIN,Qty,QUP,Boxes', row);
  expect(boxes(result)).toEqual([]);
  expect(told(result).join()).toMatch(why);
});
