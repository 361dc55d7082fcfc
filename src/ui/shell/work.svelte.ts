import { Runner, type Request, type Result } from '../worker/client';
import type { Tasks } from '../worker/tasks';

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
      this.current = undefined;
    }
  }

  cancel(): void {
    this.runner.stop();
  }
}

export const work = new Work();
