// What Dockmark is compared with: the same bar codes from the libraries alone, with nothing drawn.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

/** Stands on its own, since it is run as text in a page and in a process. */
export function timeEncoding({ pdf417, code39 }, bwipjs = window.bwipjs, JsBarcode = window.JsBarcode) {
  const start = performance.now();
  for (const [data, columns, eclevel] of pdf417)
    bwipjs.raw('pdf417', data, { columns, eclevel, fixedeclevel: true });
  for (const data of code39) JsBarcode({}, data, { format: 'CODE39' });
  return performance.now() - start;
}

/** Puts the recorder in the place of the encoders. */
const recording = {
  name: 'recording',
  enforce: 'pre',
  resolveId: (id) =>
    id === './encoders' ? fileURLToPath(new URL('recording-encoders.js', import.meta.url)) : undefined,
};

let loaded;

/** The messages and columns of every bar code in one output of an M12 file, as the product lays it out. */
export async function symbolsOf(file, outputId) {
  loaded ??= runnerImport(fileURLToPath(new URL('recorded-symbols.js', import.meta.url)), {
    plugins: [recording],
  });
  return (await loaded).module.recordedSymbols(file, outputId);
}
