import type { WawfRoute } from '../../model/settings';
import { db } from '../database';

/** The routes that files have gone by, the latest first. */
export async function fileRoutes(): Promise<WawfRoute[]> {
  const files = await db.outbox.filter(({ outputId }) => outputId !== 'copy-sheet').toArray();
  files.sort((a, b) => b.at - a.at);
  return [...new Set(files.map(({ outputId }): WawfRoute => (outputId === 'udf' ? 'sftp' : 'edi')))];
}
