// WebKit runs a worker's entry again whenever another chunk imports it. So this file imports nothing
// until it runs, and the bundler has no shared code to put here.
import type { Reply } from './messages';

// On loading, pdf.js takes any worker that has `postMessage` for its own, and sends the page its messages.
const post: (message: Reply, options?: StructuredSerializeOptions) => void = postMessage.bind(self);
Object.assign(self, { postMessage: undefined });

addEventListener('message', ({ data }: MessageEvent) => {
  const reply: typeof post = data.isUnanswered ? () => undefined : post;
  import('./run-task').then(
    ({ runTask }) => runTask(data, reply),
    (cause) => reply({ failure: String(cause), isRefusal: false }),
  );
});
