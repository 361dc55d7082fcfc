import { shipmentFile } from '../bench/jobs.js';
import { expect, test } from './app.js';

test('a long shipment checks its other outputs once they are shown, and after each edit', async ({ app }) => {
  await app.open(shipmentFile({ lines: 120, items: 600 }));
  await expect(app.output('DD 250')).toContainText('Checking…');
  await app.more();
  await expect(app.output('DD 250')).toContainText('Ready');

  await app.tab('Lines');
  await app.field('UII 1').first().fill('D7QK55PMP-40B000001');
  await expect(app.output('DD 250')).toContainText('is repeated');
  await app.field('UII 1').first().fill('D7QK55PMP-40B000000');
  await expect(app.output('DD 250')).toContainText('Ready');
});
