import type { Shipment } from '../../model/document';
import type { Job } from '../../model/job';
import type { ImportOptions } from '../../interchange/imported';

import type { Backup } from '../../store/backup/contents';
import type { InspectRequest } from './inspect';

export type Progress = (fraction: number) => void;

/** What the worker can do. The heavy libraries load with the first task that needs them. */
export const TASKS = {
  review: async (request: { bytes: Uint8Array; options: ImportOptions; job: Job }, onProgress: Progress) =>
    (await import('./review')).review(request.bytes, { ...request.options, onProgress }, request.job),
  inspect: async (request: InspectRequest) => (await import('./inspect')).inspect(request),
  produce: async (request: { shipment: Shipment; job: Job; outputId: string }, onProgress: Progress) =>
    (await import('./produce')).produce(request, onProgress),
  batchOffers: async ({ shipments, job }: { shipments: Shipment[]; job: Job }, onProgress: Progress) =>
    (await import('./batch')).batchOffers(shipments, job, onProgress),
  batch: async (
    { shipments, job, outputId }: { shipments: Shipment[]; job: Job; outputId: string },
    onProgress: Progress,
  ) => (await import('./batch')).produceBatch(shipments, job, outputId, onProgress),
  writeBackup: async (backup: Backup, onProgress: Progress) =>
    new Uint8Array(
      await (await (await import('../../store/backup/file')).writeBackup(backup, onProgress)).arrayBuffer(),
    ),
  readBackup: async (file: Blob) => (await import('../../store/backup/file')).readBackup(file),
  testPage: async (job: Job) => (await import('../../outputs/test-page')).buildTestPage(job),
};

export type Tasks = typeof TASKS;

export type Reply = { progress: number } | { result: unknown } | { failure: string; isRefusal: boolean };
