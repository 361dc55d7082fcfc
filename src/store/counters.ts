import { nextControlNumber, nextTagSerial } from '../model/wawf/control-number';
import { db } from './database';

/** Takes `count` numbers in a row and returns the first. The transaction keeps two tabs from taking the same. */
function take(name: string, count: number, next: (last: number) => number): Promise<number> {
  return db.transaction('rw', db.counters, async () => {
    const first = next((await db.counters.get(name))?.last ?? 0);
    await db.counters.put({ name, last: first + count - 1 });
    return first;
  });
}

export const takeControlNumbers = (count = 1): Promise<number> =>
  take('interchange', count, (last) => nextControlNumber(last, Date.now(), 'app'));

export const takeTagSerials = (count: number): Promise<number> =>
  take('rfid', count, (last) => nextTagSerial(last, Date.now()));
