import { Runner, type Request, type Result } from '../worker/client';
import type { Tasks } from '../worker/tasks';

const LARGE = 1_000_000;

/** Whether a request holds a large file or document. */
const isLarge = (request: object): boolean =>
  Object.values(request).some(
    (value) => (typeof value === 'string' || value instanceof Uint8Array) && value.length > LARGE,
  );

/** Work that the user waits for. It has a worker of its own, so that Cancel leaves the preview running. */
class Work {
  current = $state<{ title: string; fraction?: number }>();
  private readonly runner = new Runner();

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

  cancel(): void {
    this.runner.stop();
  }
}

export const work = new Work();
