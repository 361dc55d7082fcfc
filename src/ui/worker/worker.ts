import { Refusal } from '../../model/finding';
import { TASKS, type Progress, type Reply, type Tasks } from './tasks';

const reply = (message: Reply): void => postMessage(message);

addEventListener('message', async ({ data }: MessageEvent<{ task: keyof Tasks; request: never }>) => {
  const task: (request: never, onProgress: Progress) => Promise<unknown> = TASKS[data.task];
  try {
    reply({ result: await task(data.request, (progress) => reply({ progress })) });
  } catch (cause) {
    reply({
      failure: cause instanceof Error ? cause.message : String(cause),
      isRefusal: cause instanceof Refusal,
    });
  }
});
