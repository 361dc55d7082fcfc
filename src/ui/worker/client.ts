import { Refusal } from '../../model/finding';
import { connection, isLoadFailure } from '../shell/connection.svelte';
import type { Tasks } from './tasks';
import type { Progress, Reply } from './messages';
import TaskWorker from './worker?worker';

export class Cancelled extends Error {}

/** The worker's script, or one that it imports, could not be fetched. */
class NotLoaded extends Error {
  message = 'Part of Dockmark did not load. Reload the page.';
}

export type Request<Name extends keyof Tasks> = Parameters<Tasks[Name]>[0];
export type Result<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

/** A worker that runs one task at a time, in the order asked. A task waits out a lost network. */
export class WorkerClient {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  /** These end the try that is under way, and the task. */
  private interrupt: ((reason: Error) => void) | undefined;
  private abort: ((reason: Error) => void) | undefined;

  run<Name extends keyof Tasks>(
    task: Name,
    request: Request<Name>,
    onProgress?: Progress,
  ): Promise<Result<Name>> {
    const attempt = (): Promise<Result<Name>> =>
      new Promise((resolve, reject) => {
        const worker = (this.worker ??= new TaskWorker());
        // A worker remembers a failed import, so the next try needs a fresh one.
        const fail = (cause: Error): void => {
          this.discard();
          reject(cause);
        };
        this.interrupt = reject;
        worker.onerror = ({ message }) =>
          fail(message ? new Error(`${message}. Reload the page.`) : new NotLoaded());
        worker.onmessage = ({ data }: MessageEvent<Reply>) => {
          if ('progress' in data) onProgress?.(data.progress);
          else if ('result' in data) resolve(data.result as Result<Name>);
          else if (!data.isRefusal && isLoadFailure(data.failure)) fail(new NotLoaded());
          else reject(new (data.isRefusal ? Refusal : Error)(data.failure));
        };
        worker.postMessage({ task, request });
      });
    const start = (): Promise<Result<Name>> =>
      new Promise((resolve, reject) => {
        let stopped: Error | undefined;
        this.abort = (reason) => reject((stopped = reason));
        connection
          .persist(
            () => (stopped ? Promise.reject(stopped) : attempt()),
            (cause) => cause instanceof NotLoaded,
          )
          .then(resolve, reject);
      });
    const result = this.queue.then(start);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** Has a fresh worker load what a task will need. If that fails, the task meets the fault itself. */
  prepare(task: 'loadPdfReader'): void {
    if (this.worker) return;
    this.worker = new TaskWorker();
    this.worker.onerror = () => this.discard();
    this.worker.postMessage({ task, isUnanswered: true });
  }

  /** Frees the worker's memory, which an idle worker would keep, once the waiting tasks are done. */
  release(): void {
    this.queue = this.queue.then(() => this.stop());
  }

  /** Ends the running task at once. The next one starts a fresh worker. */
  stop(reason: Error = new Cancelled()): void {
    this.discard();
    this.interrupt?.(reason);
    this.abort?.(reason);
  }

  private discard(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}
