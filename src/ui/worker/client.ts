import { Refusal } from '../../model/finding';
import type { Progress, Reply, Tasks } from './tasks';
import TaskWorker from './worker?worker';

export class Cancelled extends Error {}

export type Request<Name extends keyof Tasks> = Parameters<Tasks[Name]>[0];
export type Result<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

/** A worker that runs one task at a time, in the order asked. */
export class Runner {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private abort: ((reason: Error) => void) | undefined;

  run<Name extends keyof Tasks>(
    task: Name,
    request: Request<Name>,
    onProgress?: Progress,
  ): Promise<Result<Name>> {
    const start = (): Promise<Result<Name>> =>
      new Promise((resolve, reject) => {
        const worker = (this.worker ??= new TaskWorker());
        this.abort = reject;
        worker.onerror = () => this.stop(new Error('Part of Dockmark did not load. Reload the page.'));
        worker.onmessage = ({ data }: MessageEvent<Reply>) => {
          if ('progress' in data) onProgress?.(data.progress);
          else if ('result' in data) resolve(data.result as Result<Name>);
          else reject(new (data.isRefusal ? Refusal : Error)(data.failure));
        };
        worker.postMessage({ task, request });
      });
    const result = this.queue.then(start);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** Frees the worker's memory, which an idle worker would keep, once the waiting tasks are done. */
  release(): void {
    this.queue = this.queue.then(() => this.stop());
  }

  /** Ends the running task at once. The next one starts a fresh worker. */
  stop(reason: Error = new Cancelled()): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.abort?.(reason);
  }
}
