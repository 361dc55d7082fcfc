import { zipSync } from 'fflate';
import { DoesNotFit } from '../drawing/page';
import { bindPdf, drawPages, type DrawnPage } from '../drawing/render/pdf';
import { renderZpl } from '../drawing/render/zpl';
import type { ContractDocument } from '../model/document/record';
import { documentTitle } from '../model/document/title';
import { error, isError, type Finding } from '../model/finding';
import type { Job } from '../model/job';
import { rollKey } from '../model/marking/printers';
import { distinctNames, safeName } from '../model/values/file-name';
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

export const titleOf = (output: Output, shipment: ContractDocument, job: Job): string =>
  output.titled?.(shipment, job) ?? output.title;

/** What a file says of where it came from. */
export const originOf = (output: Output, shipment: ContractDocument, job: Job): Partial<OutputFile> => ({
  outputId: output.id,
  title: titleOf(output, shipment, job),
  isWawfFile: isWawfFile(output),
  isDraft: isWawfFile(output) && shipment.draft === 'Y',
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

type Progress = (fraction: number) => void;

export async function render(
  product: Product,
  job: Job,
  onProgress?: Progress,
  drawn?: DrawnPage[],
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
        : await bindPdf(drawing, drawn ?? (await drawPages(drawing, onProgress)), job.options.printsOnOpen),
  };
}

/** A file for each stock: `<stem>-<stock>.<extension>`. `drawn` holds the pages of them all, in order. */
export async function renderRuns(
  stem: string,
  runs: Run[],
  job: Job,
  onProgress?: Progress,
  drawn?: DrawnPage[],
): Promise<OutputFile[]> {
  const [distinct, left] = [distinctNames(), drawn && [...drawn]];
  const files: OutputFile[] = [];
  for (const [i, { name, stockId, kinds, ...product }] of runs.entries()) {
    const { extension, ...made } = await render(
      { kind: 'drawing', stockId, ...product },
      job,
      (fraction) => onProgress?.((i + fraction) / runs.length),
      left?.splice(0, new Set(product.drawing.pages).size),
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
  /** A PDF's pages, when they have been drawn already. */
  drawn?: DrawnPage[];
  /** Asked only when a WAWF file is really made, so that a blocked one uses no number. */
  takeControlNumber?: () => Promise<number>;
}

/** Checks an output and, unless an error blocks it, makes its file: `<reference>.<id>.<extension>`. */
export async function build(
  output: Output,
  documentCheck: DocumentCheck,
  { onProgress, drawn, takeControlNumber }: BuildOptions = {},
): Promise<Built> {
  const findings = documentCheck.findingsFor(output);
  if (findings.some(isError)) return { findings };
  const stem = `${safeName(documentTitle(documentCheck.shipment))}.${output.id}`;
  const named = (extension: string): string => `${stem}.${extension}`;
  if (output.parts) {
    const files: OutputFile[] = [];
    for (const part of output
      .parts(documentCheck.shipment, documentCheck.job)
      .filter((one) => !documentCheck.findingsFor(one).some(isError))) {
      const built = await build(part, documentCheck, { onProgress, takeControlNumber });
      if (!built.file) return built;
      files.push(built.file);
    }
    return { findings, file: { ...zipped(named('zip'), files), parts: files } };
  }
  const { shipment } = documentCheck.spelledFor(output);
  const job =
    output.isNumbered && takeControlNumber
      ? { ...documentCheck.job, controlNumber: await takeControlNumber() }
      : documentCheck.job;
  try {
    const product = output.produce(shipment, job);
    if (product.kind === 'drawing' && product.runs && product.runs.length > 1) {
      const parts = await renderRuns(
        stem,
        product.runs,
        job,
        onProgress,
        product.format === 'pdf' ? drawn : undefined,
      );
      return {
        findings,
        file: { ...zipped(named('zip'), parts), ...originOf(output, shipment, job), parts, isSplit: true },
      };
    }
    const { extension, ...made } = await render(product, job, onProgress, drawn);
    return {
      findings,
      file: { name: named(extension), ...made, ...originOf(output, shipment, job) },
    };
  } catch (cause) {
    if (cause instanceof DoesNotFit) return { findings: [error('', cause.message), ...findings] };
    throw cause;
  }
}
