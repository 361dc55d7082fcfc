import type { Share } from '../../drawing/render/pdf';
import { restoreShipment } from '../../model/document';
import type { StoredText } from '../../model/stored-text';
import type { Job } from '../../model/job';
import type { KindId } from '../../model/printers';
import type { ImportOptions } from '../../interchange/imported';

import type { Backup } from '../../store/backup/contents';
import type { InspectRequest } from './inspect';
import type { PrintRequest } from './print-run';
import type { ProduceRequest } from './produce';

export type Progress = (fraction: number) => void;

type BatchRequest = { shipments: StoredText[]; job: Job };

/** What the worker can do. The heavy libraries load with the first task that needs them. */
export const TASKS = {
  review: async (request: { bytes: Uint8Array; options: ImportOptions; job: Job }, onProgress: Progress) =>
    (await import('./review')).review(request.bytes, { ...request.options, onProgress }, request.job),
  inspect: async (request: InspectRequest) => (await import('./inspect')).inspect(request),
  produce: async (request: ProduceRequest, onProgress: Progress) =>
    (await import('./produce')).produce(request, onProgress),
  printRun: async (request: PrintRequest, onProgress: Progress) =>
    (await import('./print-run')).printRun(request, onProgress),
  drawShare: async (request: ProduceRequest & { share: Share }, onProgress: Progress) =>
    (await import('./shares')).drawShare(request, onProgress),
  batchOffers: async ({ shipments, job }: BatchRequest, onProgress: Progress) =>
    (await import('./batch')).batchOffers(shipments.map(restoreShipment), job, onProgress),
  batch: async ({ shipments, job, outputId }: BatchRequest & { outputId: string }, onProgress: Progress) =>
    (await import('./batch')).produceBatch(shipments.map(restoreShipment), job, outputId, onProgress),
  writeBackup: async (backup: Backup, onProgress: Progress) =>
    (await import('../../store/backup/file')).writeBackup(backup, onProgress),
  readBackup: async (file: Blob, onProgress: Progress) =>
    (await import('../../store/backup/file')).readBackup(file, onProgress),
  testPage: async ({ job, kind }: { job: Job; kind?: KindId }) =>
    (await import('../../outputs/test-page')).buildTestPage(job, kind),
};

export type Tasks = typeof TASKS;

export type Reply = { progress: number } | { result: unknown } | { failure: string; isRefusal: boolean };
