import { connection } from '../shell/connection.svelte';
import { chooseFiles } from '../shell/files';
import { work } from '../shell/work.svelte';
import type { Importer } from './importer.svelte';

/** The importer loads with the first file, to keep the home screen small. */
export const withImporter = async (act: (importer: Importer) => Promise<void>): Promise<void> =>
  act((await connection.load(() => import('./importer.svelte'))).importer);

export function openFiles(files: File[]): Promise<void> {
  // The PDF library loads while the files are told apart.
  if (files.some(({ name }) => /\.pdf$/i.test(name))) work.expectPdf();
  return withImporter((importer) => importer.open(files));
}

export const chooseImports = async (): Promise<void> => openFiles(await chooseFiles());
