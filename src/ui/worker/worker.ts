import { asRow } from '../../model/document/record';
import { Refusal } from '../../model/finding';
import { TASKS, type Tasks } from './tasks';
import type { Progress, Reply } from './messages';

// On loading, pdf.js takes any worker that has `postMessage` for its own, and sends the page its messages.
const post = postMessage.bind(self);
Object.assign(self, { postMessage: undefined });

/** A file's bytes are handed over, since copying them would hold up the page. */
function reply(message: Reply): void {
  const { bytes } = asRow(asRow(message).result);
  post(message, { transfer: bytes instanceof Uint8Array ? [bytes.buffer] : [] });
}

const PROGRESS_GAP_MS = 300;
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
