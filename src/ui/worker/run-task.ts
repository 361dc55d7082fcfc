import { asRow } from '../../model/document/record';
import { Refusal } from '../../model/finding';
import type { Progress } from '../../model/values/progress';
import type { Reply } from './messages';
import { TASKS, type Tasks } from './tasks';

const PROGRESS_GAP_MS = 300;

export async function runTask(
  { task, request }: { task: keyof Tasks; request: never },
  post: (message: Reply, options?: StructuredSerializeOptions) => void,
): Promise<void> {
  let reportedAt = -Infinity;
  const reportProgress: Progress = (progress) => {
    if (performance.now() - reportedAt < PROGRESS_GAP_MS) return;
    reportedAt = performance.now();
    post({ progress });
  };
  const run: (request: never, onProgress: Progress) => Promise<unknown> = TASKS[task];
  try {
    const result = await run(request, reportProgress);
    // A file's bytes are handed over, since copying them would hold up the page.
    const { bytes } = asRow(result);
    post({ result }, { transfer: bytes instanceof Uint8Array ? [bytes.buffer] : [] });
  } catch (cause) {
    post({
      failure: cause instanceof Error ? cause.message : String(cause),
      isRefusal: cause instanceof Refusal,
    });
  }
}
