import { MESSAGE_NAME, mayHoldFiles } from '../../interchange/containers/detect';
import { Refusal } from '../../model/finding';
import { refuseOversize } from '../../model/limits';
import { counted } from '../../model/values/text';
import { bytesOf } from '../shell/files';
import { settings, today } from '../shell/settings.svelte';
import { work } from '../shell/work.svelte';
import type { ReadAward } from '../../intake/awards/read';
import type { Arrival } from './arrivals.svelte';

/** A `Refusal` rejects only this file. Any other error is not the file's fault, and stops the whole drop. */
function refused(file: File, cause: unknown): Arrival {
  if (!(cause instanceof Refusal)) throw cause;
  return { file, refusal: cause.message };
}

/** The file itself, or what a ZIP or an e-mail holds. */
export async function unpacked(file: File): Promise<Arrival[]> {
  try {
    refuseOversize(file.size);
    if (!mayHoldFiles(await bytesOf(file.slice(0, 4096)))) return [{ file }];
    const inner = await work.run(`Opening ${file.name}`, 'unpack', {
      name: file.name,
      bytes: await bytesOf(file),
    });
    if (!inner) return [{ file }];
    return [
      // An e-mail's own text takes the name of the dropped file.
      ...inner.files.map(({ name, bytes }) => ({
        file: new File([bytes as Uint8Array<ArrayBuffer>], name === MESSAGE_NAME ? file.name : name),
      })),
      ...inner.leftOut.map(({ name, reason }) => ({ file: new File([], name), refusal: reason })),
    ];
  } catch (cause) {
    return [refused(file, cause)];
  }
}

/** Reads those of the files that are awards. */
export async function withAwardsRead(files: Arrival[]): Promise<Arrival[]> {
  const sorted: Arrival[] = [];
  const bytesAt = (i: number): Promise<Uint8Array> | undefined =>
    files[i] && !files[i].refusal ? bytesOf(files[i].file) : undefined;
  let next = bytesAt(0);
  await work.each(
    `Reading ${counted(files.length, 'file')}`,
    [...files.entries()],
    async ([i, arrival], run) => {
      const { file } = arrival;
      const bytes = await next;
      // The next file comes from the disk while the worker reads this one.
      next = bytesAt(i + 1);
      const options = {
        today: today(),
        referenceMethod: settings.current.referenceMethod,
        fallbackReference: stemOf(file),
      };
      try {
        const awards = bytes ? await run('readAwards', { bytes, options }) : [];
        sorted.push(...(awards.length ? asArrivals(arrival, awards) : [arrival]));
      } catch (cause) {
        sorted.push(refused(file, cause));
      }
    },
  );
  return sorted;
}

export const stemOf = ({ name }: File): string => name.replace(/\.\w+$/, '');

/** An award from a portfolio is kept as a PDF of its own. */
export const asArrivals = (arrival: Arrival, awards: ReadAward[]): Arrival[] =>
  awards.map((read) => {
    const { inner } = read.award;
    return {
      ...arrival,
      read,
      file: inner ? new File([inner as Uint8Array<ArrayBuffer>], read.file.name) : arrival.file,
    };
  });
