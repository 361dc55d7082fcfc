import type { ContractDocument } from '../model/document/record';
import { distinctNames, safeName } from '../model/values/file-name';
import { Refusal, isError } from '../model/finding';
import type { Job } from '../model/job';
import { documentTitle } from '../model/filing/title';
import { chunked, counted, quoted } from '../model/values/text';
import { originOf, render, renderRuns, type BuildOptions, type OutputFile } from './build';
import type { DocumentCheck } from './document-check';
import type { Output, Product, Run } from './output';
import { groupedBy } from '../model/values/groups';
import { jobKey } from './labels/press';

/** A file, and the places in the list of the documents that it holds. */
export interface BatchFile extends OutputFile {
  indexes: number[];
}

/** WAWF keeps attachments by name, so a second of the same name would replace the first. */
function refuseSharedAttachments(documents: ContractDocument[]): void {
  const distinct = distinctNames();
  const shared = documents
    .flatMap(({ attachments }) => attachments)
    .find(({ name }) => distinct(name) !== name);
  if (shared) throw new Refusal(`Two documents have an attachment named ${quoted(shared.name)}. Rename one.`);
}

/** Pages follow one another, and so do the lines of a text. */
function joinedProduct(output: Output, documents: ContractDocument[], job: Job): Product {
  const products = documents.map((document) => output.produce(document, job));
  const [first] = products as [Product];
  if (first.kind === 'text')
    return {
      ...first,
      text: products.map((product) => (product.kind === 'text' ? product.text : '')).join(''),
    };
  const pages = products.flatMap((product) => (product.kind === 'drawing' ? product.drawing.pages : []));
  const title = `${output.title}, ${counted(documents.length, 'document')}`;
  const runs = groupedBy(
    products.flatMap((product) => (product.kind === 'drawing' && product.runs) || []),
    jobKey,
  ).map((same): Run => ({
    ...same[0],
    kinds: [...new Set(same.flatMap(({ kinds }) => kinds))],
    drawing: { title, pages: same.flatMap(({ drawing }) => drawing.pages) },
  }));
  return { ...first, drawing: { title, pages }, runs };
}

/** Whether the output of several documents can be one file. */
export const canBatch = ({ id, parts }: Output): boolean => !parts && id !== 'csv';

/** One output of several documents, in as few files as its format and its stocks allow. Those that an error blocks are left out. */
export async function buildBatch(
  output: Output,
  inspections: DocumentCheck[],
  { onProgress, takeControlNumber }: BuildOptions = {},
): Promise<BatchFile[]> {
  const groups = new Map<string, { index: number; document: ContractDocument; job: Job }[]>();
  inspections.forEach((documentCheck, index) => {
    if (documentCheck.findingsFor(output).some(isError)) return;
    const { document } = documentCheck.spelledFor(output);
    const key = output.batch?.key(document, documentCheck.job) ?? '';
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push({ index, document, job: documentCheck.job });
  });
  const files: BatchFile[] = [];
  for (const members of [...groups.values()].flatMap((group) =>
    chunked(group, output.batch?.most ?? group.length),
  )) {
    const documents = members.map(({ document }) => document);
    const [{ document: first, job: own }] = members as [(typeof members)[number]];
    if (output.batch) refuseSharedAttachments(documents);
    const job =
      output.isNumbered && takeControlNumber ? { ...own, controlNumber: await takeControlNumber() } : own;
    const product = output.batch?.produce(documents, job) ?? joinedProduct(output, documents, job);
    const more = members.length > 1 ? `-and-${members.length - 1}-more` : '';
    const stem = `${safeName(documentTitle(first))}${more}.${output.id}`;
    const about = { ...originOf(output, first, job), indexes: members.map(({ index }) => index) };
    if (product.kind === 'drawing' && product.runs && product.runs.length > 1) {
      const parts = await renderRuns(stem, product.runs, job, onProgress);
      files.push(...parts.map((part) => ({ ...part, ...about })));
    } else {
      const { extension, ...made } = await render(product, job, onProgress);
      files.push({ name: `${stem}.${extension}`, ...made, ...about });
    }
  }
  return files;
}
