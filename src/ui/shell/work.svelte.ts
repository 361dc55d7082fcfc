import type { Progress } from '../../model/values/progress';
import { Cancelled, WorkerClient, type Request, type Result } from '../worker/client';
import type { Tasks } from '../worker/tasks';

const LARGE = 1_000_000;

/** Whether a request holds a large file or document. */
const isLarge = (request: object = {}): boolean =>
  Object.values(request).some(
    (value) => (typeof value === 'string' || value instanceof Uint8Array) && value.length > LARGE,
  );

/** Work that the user waits for. It has a worker of its own, so that Cancel leaves the preview running. */
class Work {
  current = $state<{ title: string; fraction?: number }>();
  private stop = new AbortController();
  private readonly runner = new WorkerClient();

  async run<Name extends keyof Tasks>(
    title: string,
    task: Name,
    request: Request<Name>,
  ): Promise<Result<Name>> {
    this.current = { title };
    try {
      return await this.runner.run(task, request, (fraction) => (this.current = { title, fraction }));
    } finally {
      if (isLarge(request)) this.runner.release();
      this.current = undefined;
    }
  }

  expectPdf(): void {
    this.runner.prepare('loadPdfReader');
  }

  /** Works through a list under one title, with one worker that keeps its libraries loaded. */
  each<Item>(
    title: string,
    items: Item[],
    task: (item: Item, run: WorkerClient['run']) => Promise<void>,
  ): Promise<void> {
    return this.here(title, async (onProgress) => {
      for (const [i, item] of items.entries()) {
        onProgress(i / items.length);
        await task(item, this.runner.run.bind(this.runner));
      }
    });
  }

  /** Work on the page itself, such as storing. Cancel takes effect when it next reports its progress, or by the signal. */
  async here<Outcome>(
    title: string,
    task: (onProgress: Progress, signal: AbortSignal) => Promise<Outcome>,
  ): Promise<Outcome> {
    this.current = { title };
    this.stop = new AbortController();
    const { signal } = this.stop;
    try {
      return await task((fraction) => {
        signal.throwIfAborted();
        this.current = { title, fraction };
      }, signal);
    } finally {
      this.current = undefined;
    }
  }

  cancel(): void {
    this.stop.abort(new Cancelled());
    this.runner.stop();
  }
}

export const work = new Work();
