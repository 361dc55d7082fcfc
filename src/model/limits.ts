import { Refusal } from './finding';

export const LIMITS = {
  fileBytes: 50 * 1024 * 1024,
  /** UIIs and serials in one document, with embedded items and expanded ranges. */
  items: 100_000,
  /** Line items, UIIs and serials in all the documents of one file. */
  rowsInFile: 500_000,
  documentsInFile: 10_000,
  /** Rows times columns, up to the last cell that holds anything. */
  cellsInSheet: 20_000_000,
  /** All that really comes out of one ZIP or e-mail, with the ZIPs and e-mails inside it. */
  unpackedBytes: 100 * 2 ** 20,
  unpackedFiles: 200,
  /** A ZIP in an e-mail in an e-mail is three deep. */
  unpackedDepth: 3,
  awardPages: 500,
  /** Line items in an award. */
  awardLines: 999,
  labelsInJob: 10_000,
  /** A backup may unpack to this much, or to `backupGrowth` times its own size if that is more. */
  backupBytes: 2 ** 30,
  backupGrowth: 100,
  /** Characters in one record of a backup: nearly the longest text that a browser can hold. */
  backupRecord: 500 * 2 ** 20,
} as const;

export function refuseOversize(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw new Refusal(`This file is larger than ${LIMITS.fileBytes / 2 ** 20} MB. Split it.`);
}
