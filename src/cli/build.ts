import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { deflateWith } from '../drawing/render/deflate';
import { distinctNames } from '../model/values/file-name';
import { Refusal, isError, type Finding } from '../model/finding';
import { KIND_IDS, SET_KIND_IDS } from '../model/marking/printers';
import { printerOf } from '../model/settings';
import { hasNoGoods } from '../model/shipping/shipment';
import { buildBatch } from '../outputs/batch';
import { build, type OutputFile } from '../outputs/build';
import { OTHER_KIND } from '../outputs/forms';
import { importFindings } from '../outputs/import-findings';
import { DocumentCheck } from '../outputs/document-check';
import { OUTPUTS, outputNamed } from '../outputs/list';
import type { Output } from '../outputs/output';
import { jobOf, wholeNumber, type Call } from './arguments';
import { takeControlNumber } from './control-numbers';
import { readDocuments } from './input';
import { findingLine, hinted, printable } from './report';

function folderWriter(folder: string): (file: OutputFile) => void {
  const distinct = distinctNames();
  return ({ name, bytes }) => {
    const path = join(folder, distinct(name));
    try {
      mkdirSync(folder, { recursive: true });
      writeFileSync(path, bytes);
    } catch (cause) {
      throw new Refusal(`Cannot write ${path}: ${(cause as Error).message}`);
    }
    console.log(`wrote ${path}`);
  };
}

function printFile({ name, bytes, isSplit }: OutputFile): void {
  if (isSplit || name.endsWith('.pdf'))
    throw new Refusal(
      '--out - prints ZPL for one stock, and these labels differ. Name one kind with --only, or write them to a folder.',
    );
  process.stdout.write(bytes);
}

/** Findings go to standard error, so that `--out -` prints nothing but the file. */
export async function buildFiles({ file, flags }: Call): Promise<number> {
  const job = jobOf(flags);
  // Level 3 takes a third of the default's time, for a fifth more bytes. A result keeps its whole chunk in memory.
  deflateWith((text) => deflateSync(text, { level: 3, chunkSize: 4096 }));
  const asked = flags.only === undefined ? undefined : String(flags.only).split(',').map(outputNamed);
  if (!flags.out) throw new Refusal('build needs --out DIR, or --out - to print one output.');
  const printed = flags.out === '-' ? asked : undefined;
  const isText = ({ id, isText }: Output): boolean =>
    !!isText ||
    (id === 'labels' ? SET_KIND_IDS : KIND_IDS.filter((kind) => kind === id)).some(
      (kind) => printerOf(job.settings, kind).format === 'zpl',
    );
  if (flags.out === '-' && (printed?.length !== 1 || !printed.every(isText))) {
    throw new Refusal('--out - prints one text output. Name it with --only; for labels, add --format zpl.');
  }
  const write = printed ? printFile : folderWriter(String(flags.out));
  let given = wholeNumber(flags, 'control-number', 1, 999_999_999);
  const options = {
    takeControlNumber: async (): Promise<number> => (given === undefined ? takeControlNumber() : given++),
  };

  let hasErrors = false;
  // Two flat files one after the other are no flat file, so what is printed is joined too.
  const isJoined = ({ batch }: Output): boolean => !!batch && !!(flags.together || printed);
  const batches = new Map<Output, DocumentCheck[]>();
  for (const imported of await readDocuments(file, job, flags)) {
    // Where the file contradicts itself, the outputs that read that value are not made.
    const documentCheck = new DocumentCheck(
      imported.document,
      job,
      imported.findings.filter((finding) => isError(finding) && finding.field),
    );
    const told = new Set<string>();
    const tell = (findings: Finding[]): void => {
      const lines = importFindings(imported, findings).map((finding) => findingLine(file, hinted(finding)));
      for (const line of lines) if (!told.has(line) && told.add(line)) console.error(line);
    };
    tell(documentCheck.findings);
    hasErrors ||= [...imported.findings, ...documentCheck.findings].some(isError);

    const outputs = new Set(asked ?? OUTPUTS.filter(({ isCollection }) => !isCollection));
    for (const output of outputs) {
      const skip = (reason: string): void =>
        console.error(printable(`skipped ${output.id} for ${imported.document.reference}: ${reason}`));
      const hasNoUse =
        output.group === 'Labels' && hasNoGoods(imported.document) && 'It has no goods, so it has no labels.';
      const unneeded =
        hasNoUse ||
        (!asked && (output.unneeded?.(imported.document, job) ?? output.advisedAgainst?.(imported.document)));
      if (unneeded) {
        // An output for another kind of document is not reported as skipped.
        if (!unneeded.includes(OTHER_KIND)) skip(unneeded);
        continue;
      }
      if (isJoined(output) && !documentCheck.findingsFor(output).some(isError)) {
        tell(documentCheck.findingsFor(output));
        batches.set(output, [...(batches.get(output) ?? []), documentCheck]);
        continue;
      }
      const built = await build(output, documentCheck, options);
      const [first, ...more] = built.findings.filter(isError).map(hinted);
      if (built.file || asked) tell(built.findings);
      if (built.file) ((built.file.isSplit && !printed && built.file.parts) || [built.file]).forEach(write);
      if (first)
        skip(
          first.message + (more.length ? ` (And ${more.length} more: see check --for ${output.id}.)` : ''),
        );
      hasErrors ||= !!asked && !built.file;

      const companion = built.file && !printed && output.companion?.(imported.document, job);
      if (companion) outputs.add(outputNamed(companion));
    }
  }
  for (const [output, inspections] of batches)
    (await buildBatch(output, inspections, options)).forEach(write);
  return hasErrors ? 1 : 0;
}
