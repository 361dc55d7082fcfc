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
  labelsInJob: 10_000,
  /** Uncompressed. */
  backupBytes: 2 ** 30,
} as const;

export function refuseOversize(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw new Refusal(`This file is larger than ${LIMITS.fileBytes / 2 ** 20} MB. Split it.`);
}
