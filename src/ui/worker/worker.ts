import { Refusal } from '../../model/finding';
import { TASKS, type Progress, type Reply, type Tasks } from './tasks';

const reply = (message: Reply): void => postMessage(message);

const PROGRESS_GAP_MS = 100;
let reportedAt = 0;

function reportProgress(progress: number): void {
  if (performance.now() - reportedAt < PROGRESS_GAP_MS) return;
  reportedAt = performance.now();
  reply({ progress });
}

addEventListener('message', async ({ data }: MessageEvent<{ task: keyof Tasks; request: never }>) => {
  const task: (request: never, onProgress: Progress) => Promise<unknown> = TASKS[data.task];
  try {
    reply({ result: await task(data.request, reportProgress) });
  } catch (cause) {
    reply({
      failure: cause instanceof Error ? cause.message : String(cause),
      isRefusal: cause instanceof Refusal,
    });
  }
});
