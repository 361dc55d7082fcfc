import { Refusal } from '../../model/finding';
import type { Progress } from '../../model/values/progress';
import { connection, isLoadFailure } from '../shell/connection.svelte';
import type { Reply } from './messages';
import type { Tasks } from './tasks';
import TaskWorker from './worker?worker';

export class Cancelled extends Error {}

/** The worker's script, or one that it imports, could not be fetched. */
class NotLoaded extends Error {
  message = 'Part of Dockmark did not load. Reload the page.';
}

type TaskTable = Record<string, (request: never, onProgress: Progress) => unknown>;

export type Request<Name extends keyof All, All extends TaskTable = Tasks> = Parameters<All[Name]>[0];
export type Result<Name extends keyof All, All extends TaskTable = Tasks> = Awaited<ReturnType<All[Name]>>;

/** A worker that runs one task at a time, in the order asked. It starts with the first. */
export class WorkerClient<All extends TaskTable = Tasks> {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  /** `interrupt` ends the attempt that is under way, and `abort` ends the whole task. */
  private interrupt: ((reason: Error) => void) | undefined;
  private abort: ((reason: Error) => void) | undefined;

  /** With `waitsForNetwork`, a task whose code did not load is tried again when the network returns. */
  constructor(
    private readonly start: () => Worker = () => new TaskWorker(),
    private readonly waitsForNetwork = true,
  ) {}

  run<Name extends keyof All>(
    task: Name,
    request: Request<Name, All>,
    onProgress?: Progress,
    transfer: Transferable[] = [],
  ): Promise<Result<Name, All>> {
    const attempt = (): Promise<Result<Name, All>> =>
      new Promise((resolve, reject) => {
        const worker = (this.worker ??= this.start());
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
          else if ('result' in data) resolve(data.result as Result<Name, All>);
          else if (!data.isRefusal && isLoadFailure(data.failure)) fail(new NotLoaded());
          else reject(new (data.isRefusal ? Refusal : Error)(data.failure));
        };
        worker.postMessage({ task, request }, transfer);
      });
    const persist = (): Promise<Result<Name, All>> =>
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
    const result = this.queue.then(this.waitsForNetwork ? persist : attempt);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** Has a fresh worker load what a task will need. If that fails, the task meets the fault itself. */
  prepare(task: keyof All): void {
    if (this.worker) return;
    this.worker = this.start();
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
