import { connection } from '../shell/connection.svelte';
import { chooseFiles } from '../shell/files';
import type { Importer } from './importer.svelte';

/** The importer loads with the first file, to keep the home screen small. */
export const withImporter = async (act: (importer: Importer) => Promise<void>): Promise<void> =>
  act((await connection.load(() => import('./importer.svelte'))).importer);

export const openFiles = (files: File[]): Promise<void> => withImporter((importer) => importer.open(files));

export const chooseImports = async (): Promise<void> => openFiles(await chooseFiles());
