import { Refusal } from '../../../model/finding';
import type { Reply, Request } from './worker';
import ReaderWorker from './worker?worker';

const NOT_LOADED = 'The bar code reader did not start. Connect to the network once, and try again.';

/** Reads bar codes in a worker, one picture at a time. The worker starts with the first picture. */
export class Reader {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  read(request: Request): Promise<string[]> {
    const attempt = (): Promise<string[]> =>
      new Promise((resolve, reject) => {
        const worker = (this.worker ??= new ReaderWorker());
        const fail = (cause: string): void => {
          this.discard();
          reject(new Refusal(NOT_LOADED, { cause }));
        };
        worker.onerror = ({ message }) => fail(message);
        worker.onmessage = ({ data }: MessageEvent<Reply>) =>
          'codes' in data ? resolve(data.codes) : fail(data.failure);
        worker.postMessage(request, [request.picture]);
      });
    const result = this.queue.then(attempt);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** Frees the worker once the waiting pictures are read. */
  release(): void {
    this.queue = this.queue.then(() => this.discard());
  }

  private discard(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}
