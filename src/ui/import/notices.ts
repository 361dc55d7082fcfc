import { decodeText } from '../../interchange/decode';
import { isNotice } from '../../interchange/notices/detect';
import { Refusal } from '../../model/finding';
import type { Advice } from '../../model/history/advice';
import { paying } from '../payments/paying.svelte';
import { connection } from '../shell/connection.svelte';
import { today } from '../shell/settings.svelte';
import type { Arrival } from './arrivals.svelte';

const HEAD_BYTES = 16_384;

async function textOf(file: Blob): Promise<string> {
  try {
    return decodeText(new Uint8Array(await file.arrayBuffer())).text;
  } catch (cause) {
    if (cause instanceof Refusal) return '';
    throw cause;
  }
}

async function advicesIn(file: File): Promise<Advice[]> {
  const { readNotices } = await connection.load(() => import('../../interchange/notices/read'));
  try {
    return readNotices(await textOf(file), file.name, today());
  } catch (cause) {
    if (!(cause instanceof Refusal)) throw cause;
    return [{ place: file.name, contract: '', order: '', invoiceNumber: '', fault: cause.message }];
  }
}

/** Opens the review of what DFAS and WAWF sent, and returns the other files. */
export async function withoutNotices(arrivals: Arrival[]): Promise<Arrival[]> {
  const others: Arrival[] = [];
  const advices: Advice[][] = [];
  for (const arrival of arrivals) {
    const { file, refusal } = arrival;
    const own = !refusal && isNotice(await textOf(file.slice(0, HEAD_BYTES))) ? await advicesIn(file) : [];
    if (own.length) advices.push(own);
    else others.push(arrival);
  }
  if (advices.length) paying.advices = [...paying.advices, ...advices.flat()];
  return others;
}
