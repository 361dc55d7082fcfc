import { DoesNotFit } from '../../drawing/page';
import { restoreDocument } from '../../model/document/record';
import type { StoredText } from '../../model/document/stored-text';
import { Refusal, type Finding } from '../../model/finding';
import type { Job } from '../../model/job';
import type { Progress } from '../../model/values/progress';
import { build } from '../../outputs/build';
import { DocumentCheck } from '../../outputs/document-check';
import { outputNamed } from '../../outputs/list';
import { printedBy, printedIn } from '../../outputs/steps/print';
import { buildPrintRun, type PrintChoice, type PrintRun } from '../../outputs/steps/print-run';
import { blobOf, type MadeFile } from './blob';
import type { ProduceRequest } from './messages';

export async function produce(
  { document, job, outputId }: ProduceRequest,
  onProgress: Progress,
): Promise<MadeFile> {
  const output = outputNamed(outputId);
  const documentCheck = new DocumentCheck(restoreDocument(document), job);
  const { file, findings } = await build(output, documentCheck, {
    onProgress,
  });
  if (!file) throw new Refusal(`${output.title}: ${findings[0]?.message}`);
  const printed = printedBy(output, documentCheck);
  const parts = file.parts?.map((part) => (part.run ? { ...part, printed: printedIn(part, printed) } : part));
  return { ...file, blob: blobOf(file), printed, parts };
}

export interface PrintRequest extends PrintChoice {
  documents: { document: StoredText; job: Job; known: Finding[] }[];
}

export const printRun = ({ documents, ...choice }: PrintRequest, onProgress: Progress): Promise<PrintRun> =>
  buildPrintRun(
    documents.map(({ document, job, known }) => new DocumentCheck(restoreDocument(document), job, known)),
    choice,
    onProgress,
  ).catch((cause) => {
    throw cause instanceof DoesNotFit ? new Refusal(cause.message) : cause;
  });
