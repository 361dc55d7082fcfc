import { Refusal } from '../../model/finding';
import { LIMITS } from '../../model/limits';

/** Ends the whole unpacking, where another refusal costs only one file. */
export class OverLimit extends Refusal {}

export const tooManyFiles = (): OverLimit =>
  new OverLimit(
    `This file holds more than ${LIMITS.unpackedFiles} files. Take out the ones you need, and drop those.`,
  );

/** What has come out of one dropped file, at every depth. */
export class Tally {
  private bytes = 0;
  private files = 1;

  addBytes(count: number): void {
    this.bytes += count;
    if (this.bytes > LIMITS.unpackedBytes)
      throw new OverLimit(
        `This file unpacks to more than ${LIMITS.unpackedBytes / 2 ** 20} MB. Take out the files you need, and drop those.`,
      );
  }

  /** A container was counted as one file, and its members take its place. */
  addMembers(count: number): void {
    this.files += count - 1;
    if (this.files > LIMITS.unpackedFiles) throw tooManyFiles();
  }
}
