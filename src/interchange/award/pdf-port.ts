// The PDF library has a parsing half and a calling half, which talk through a port. Both run in one thread here, and
// its own port for that copies every message in depth. Copying a page's text took a quarter of the time of reading it.
import { getResolvedPDFJS } from 'unpdf';

type Listener = (event: { data: unknown }) => void;
type Library = Awaited<ReturnType<typeof getResolvedPDFJS>>;
type PdfWorker = InstanceType<Library['PDFWorker']>;

interface Message {
  chunk?: { items?: unknown[] };
}

/** Where the library looks for its parsing half. */
declare const pdfjsWorker: { WorkerMessageHandler: { initializeFromPort: (port: Port) => void } };

class Port {
  private readonly listeners = new Set<Listener>();

  postMessage(message: Message, transfer?: Transferable[]): void {
    // A shallow copy is enough for a chunk of text: the parser reuses the chunk object, but never its items.
    const data = message.chunk?.items
      ? { ...message, chunk: { ...message.chunk } }
      : structuredClone(message, transfer && { transfer });
    queueMicrotask(() => {
      for (const listener of this.listeners) listener({ data });
    });
  }

  addEventListener(_: string, listener: Listener, options?: AddEventListenerOptions): void {
    this.listeners.add(listener);
    options?.signal?.addEventListener('abort', () => this.listeners.delete(listener));
  }
}

/** A parser for one document. It runs in this thread, so the caller need not destroy it. */
export async function newParser(): Promise<PdfWorker> {
  const { PDFWorker } = await getResolvedPDFJS();
  const port = new Port();
  pdfjsWorker.WorkerMessageHandler.initializeFromPort(port);
  return PDFWorker.create({ port: port as unknown as Worker, verbosity: 0 });
}
