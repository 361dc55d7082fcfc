import type { InnerFile } from '../../interchange/containers/unpack';
import type { ImportOptions } from '../../interchange/imported';
import { restoreDocument } from '../../model/document/record';
import type { StoredText } from '../../model/document/stored-text';
import type { Job } from '../../model/job';
import type { OrderArchive } from '../../model/library/archive';
import type { KindId } from '../../model/marking/printers';
import type { Progress } from '../../model/values/progress';
import type { Backup } from '../../store/backup/contents';
import type { CheckRequest } from './check-document';
import type { PageRequest } from './draw-page';
import type { ProduceRequest } from './messages';
import type { PrintRequest } from './produce';

type BatchRequest = { shipments: StoredText[]; job: Job };

/** What the worker can do. The heavy libraries load with the first task that needs them. */
export const TASKS = {
  review: async (request: { bytes: Uint8Array; options: ImportOptions; job: Job }, onProgress: Progress) =>
    (await import('../../intake/review')).review(
      request.bytes,
      { ...request.options, onProgress },
      request.job,
    ),
  readAwards: async ({ bytes, options }: { bytes: Uint8Array; options: ImportOptions }) =>
    (await import('../../intake/awards/read')).awardsIn(bytes, options),
  loadPdfReader: () =>
    Promise.all([
      import('../../intake/awards/read'),
      import('../../interchange/award/pdf').then(({ loadLibrary }) => loadLibrary()),
    ]),
  drawPage: async (request: PageRequest) => (await import('./draw-page')).drawPage(request),
  unpack: async (file: InnerFile) => (await import('../../interchange/containers/unpack')).unpack(file),
  checkAndPreview: async (request: CheckRequest) =>
    (await import('./check-document')).checkAndPreview(request),
  produce: async (request: ProduceRequest, onProgress: Progress) =>
    (await import('./produce')).produce(request, onProgress),
  printRun: async (request: PrintRequest, onProgress: Progress) =>
    (await import('./produce')).printRun(request, onProgress),
  batchOffers: async ({ shipments, job }: BatchRequest, onProgress: Progress) =>
    (await import('./batch')).batchOffers(shipments.map(restoreDocument), job, onProgress),
  batch: async ({ shipments, job, outputId }: BatchRequest & { outputId: string }, onProgress: Progress) =>
    (await import('./batch')).produceBatch(shipments.map(restoreDocument), job, outputId, onProgress),
  zipOrder: async ({ archive, job }: { archive: OrderArchive; job: Job }) =>
    (await import('../../outputs/order-archive')).zipOrder(archive, job),
  writeBackup: async (backup: Backup, onProgress: Progress) =>
    (await import('../../store/backup/file')).writeBackup(backup, onProgress),
  readBackup: async (file: Blob, onProgress: Progress) =>
    (await import('../../store/backup/file')).readBackup(file, onProgress),
  testPage: async ({ job, kind }: { job: Job; kind?: KindId }) =>
    (await import('../../outputs/labels/test-page')).buildTestPage(job, kind),
};

export type Tasks = typeof TASKS;
