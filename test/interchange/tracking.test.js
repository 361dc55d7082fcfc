import { expect, test } from 'vitest';
import { isGarbled } from '../../src/scanning/garbled';
import { scanToTrack } from '../../src/scanning/tracking';
import { pumps } from '../support/documents';

test.each([
  [['420170135002', '1Z999AA10123456784'], '1Z999AA10123456784'],
  [['9622001900000000000000770912345678'], '770912345678'],
  [['42017013\x1d9400111899223344556677'], '9400111899223344556677'],
  [['0123456789'], '0123456789'],
  [['420170135002'], undefined],
  [[pumps().tcn], undefined],
])('the codes %j give the tracking number %s', (codes, number) => {
  expect(scanToTrack(codes, pumps({ tracking: [] })).document?.tracking[0].number).toBe(number);
});

test.each([
  ['ü=:0617V7QK55', true],
  ['`=:0617V7QK55', true],
  ['х)Ю06', true],
  ['[)>\x1e06\x1d17V7QK55', false],
  ['D7QK55PMP-40B2001', false],
])('%j is garbled: %s', (text, expected) => expect(isGarbled(text)).toBe(expected));
