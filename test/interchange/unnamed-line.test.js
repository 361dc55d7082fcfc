import { expect, test } from 'vitest';
import { blankDocument } from '../../src/model/requests/screens';
import { cluesOf } from '../../src/scanning/matching';
import { readScan } from '../../src/scanning/message';
import { scanToAdd } from '../../src/scanning/outcomes';

test('a mark scanned for a line with no part number says what to type', () => {
  const shipment = blankDocument('DD250');
  const scan = readScan('[)>\x1e06\x1d17V7QK55\x1d1PPMP-40\x1dSB2001\x1e\x04', cluesOf(shipment));
  const outcome = scanToAdd(scan, shipment, 0);
  expect(outcome.document).toBeUndefined();
  expect(outcome.message).toBe(
    'Part PMP-40 is not on this shipment. If it belongs on line 0001, type that part number there and scan again.',
  );
});
