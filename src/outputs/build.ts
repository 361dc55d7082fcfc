import { zipSync } from 'fflate';
import { DoesNotFit } from '../drawing/page';
import { renderPdf } from '../drawing/render/pdf';
import { renderZpl } from '../drawing/render/zpl';
import type { ContractDocument } from '../model/document/record';
import { documentTitle } from '../model/filing/title';
import { error, isError, type Finding } from '../model/finding';
import type { Job } from '../model/job';
import { rollKey } from '../model/marking/printers';
import { distinctNames, safeName } from '../model/values/file-name';
import type { Progress } from '../model/values/progress';
import type { DocumentCheck } from './document-check';
import type { Output, Product, Run } from './output';

export interface OutputFile {
  name: string;
  bytes: Uint8Array;
  outputId?: string;
  title?: string;
  /** It is for sending to WAWF, and so for the outbox. */
  isWawfFile?: boolean;
  isDraft?: boolean;
  /** By part, what to record once it is printed. */
  printed?: Record<string, string>;
  /** What a ZIP holds. */
  parts?: OutputFile[];
  /** It is a ZIP only because its labels span stocks, so its parts are better handed over one by one. */
  isSplit?: boolean;
  /** Of ZPL: the `rollKey` of what it is drawn for. */
  roll?: string;
  /** Of such a part: its stock, and the kinds of label in it. */
  run?: Pick<Run, 'name' | 'kinds'>;
}

export const isWawfFile = ({ group, isText }: Pick<Output, 'group' | 'isText'>): boolean =>
  group === 'WAWF' && !!isText;

export const titleOf = (output: Output, document: ContractDocument, job: Job): string =>
  output.titled?.(document, job) ?? output.title;

/** What a file says of where it came from. */
export const originOf = (output: Output, document: ContractDocument, job: Job): Partial<OutputFile> => ({
  outputId: output.id,
  title: titleOf(output, document, job),
  isWawfFile: isWawfFile(output),
  isDraft: isWawfFile(output) && document.draft === 'Y',
});

/** With a fixed date, so that the same files give the same bytes. */
function zipped(name: string, files: OutputFile[]): OutputFile {
  const distinct = distinctNames();
  return {
    name,
    bytes: zipSync(Object.fromEntries(files.map((file) => [distinct(file.name), file.bytes])), {
      mtime: '2026-01-01T00:00',
      level: 1,
    }),
  };
}

export interface Built {
  /** None when an error blocks the output. */
  file?: OutputFile;
  findings: Finding[];
}

export async function render(
  product: Product,
  job: Job,
  onProgress?: Progress,
): Promise<{ extension: string; bytes: Uint8Array; roll?: string }> {
  const encoded = (text: string): Uint8Array => new TextEncoder().encode(text);
  if (product.kind === 'text') return { extension: product.extension, bytes: encoded(product.text) };
  const { format, drawing, dpi = job.settings.dpi } = product;
  return {
    extension: format,
    ...(format === 'zpl' && { roll: rollKey({ stock: product.stockId ?? '', dpi }) }),
    bytes:
      format === 'zpl'
        ? encoded(renderZpl(drawing, dpi, onProgress))
        : await renderPdf(drawing, onProgress, job.options.printsOnOpen),
  };
}

/** A file for each stock: `<stem>-<stock>.<extension>`. */
export async function renderRuns(
  stem: string,
  runs: Run[],
  job: Job,
  onProgress?: Progress,
): Promise<OutputFile[]> {
  const distinct = distinctNames();
  const files: OutputFile[] = [];
  for (const [i, { name, stockId, kinds, ...product }] of runs.entries()) {
    const { extension, ...made } = await render({ kind: 'drawing', stockId, ...product }, job, (fraction) =>
      onProgress?.((i + fraction) / runs.length),
    );
    files.push({
      name: distinct(`${stem}-${stockId.replaceAll('.', '_')}.${extension}`),
      ...made,
      title: 'Labels',
      run: { name, kinds },
    });
  }
  return files;
}

export interface BuildOptions {
  onProgress?: Progress;
  /** Asked only when a WAWF file is really made, so that a blocked one uses no number. */
  takeControlNumber?: () => Promise<number>;
}

/** Checks an output and, unless an error blocks it, makes its file: `<reference>.<id>.<extension>`. */
export async function build(
  output: Output,
  documentCheck: DocumentCheck,
  { onProgress, takeControlNumber }: BuildOptions = {},
): Promise<Built> {
  const findings = documentCheck.findingsFor(output);
  if (findings.some(isError)) return { findings };
  const stem = `${safeName(documentTitle(documentCheck.document))}.${output.id}`;
  const named = (extension: string): string => `${stem}.${extension}`;
  if (output.parts) {
    const files: OutputFile[] = [];
    for (const part of output
      .parts(documentCheck.document, documentCheck.job)
      .filter((one) => !documentCheck.findingsFor(one).some(isError))) {
      const built = await build(part, documentCheck, { onProgress, takeControlNumber });
      if (!built.file) return built;
      files.push(built.file);
    }
    return { findings, file: { ...zipped(named('zip'), files), parts: files } };
  }
  const { document } = documentCheck.spelledFor(output);
  const job =
    output.isNumbered && takeControlNumber
      ? { ...documentCheck.job, controlNumber: await takeControlNumber() }
      : documentCheck.job;
  try {
    const product = output.produce(document, job);
    if (product.kind === 'drawing' && product.runs && product.runs.length > 1) {
      const parts = await renderRuns(stem, product.runs, job, onProgress);
      return {
        findings,
        file: { ...zipped(named('zip'), parts), ...originOf(output, document, job), parts, isSplit: true },
      };
    }
    const { extension, ...made } = await render(product, job, onProgress);
    return {
      findings,
      file: { name: named(extension), ...made, ...originOf(output, document, job) },
    };
  } catch (cause) {
    if (cause instanceof DoesNotFit) return { findings: [error('', cause.message), ...findings] };
    throw cause;
  }
}
