import { asPdf, asPrinted, type Job } from '../../model/job';
import { counted, joined, withCommas } from '../../model/values/text';
import type { OutputFile } from '../../outputs/build';
import { download } from '../shell/files';
import { isDiskFull, messages } from '../shell/messages.svelte';
import { inSentence } from '../steps/wording';
import { Cancelled } from '../worker/client';
import { PrinterFault } from './agent';
import { forDialog, openDialog, openPdf } from './dialog';
import { printPrompt, type Prompt } from './prompt.svelte';
import { markPrinted, type Printout } from './record';
import { ZebraRun } from './zebra-run';

/** What one press of Print has made. */
export interface Printouts {
  files: Printout[];
  /** Prints what follows them, on another stock. */
  next?: () => unknown;
  /** What to do once they are all printed. */
  after?: () => unknown;
}

/** Makes the files from a job as `suited` changes it. */
type Maker = (suited: (job: Job) => Job) => Promise<Printouts>;

const subjectOf = ({ title = 'pages', run }: OutputFile): string =>
  `the ${inSentence(title)}${run ? ` on ${run.name}` : ''}`;

/** A browser shows one dialog at a time, and the stock must be changed between two, so each waits for an answer. */
async function inTurn({ files: [file, ...rest], next, after }: Printouts, place?: string): Promise<void> {
  if (!file) return void after?.();
  const following = rest.length ? () => inTurn({ files: rest, next, after }, place) : next;
  const yes = (label: string, then?: () => unknown): Prompt['answers'][number] => ({
    label,
    run: () => markPrinted([file], then || place ? '' : undefined).then(then),
  });
  const prompt: Prompt = {
    text: `Did ${subjectOf(file)} print?`,
    answers: [
      ...(following ? [yes('Yes, print the next', following)] : []),
      yes('Yes', following ? undefined : after),
      { label: 'No' },
    ],
    file,
    place,
  };
  if (file.printings?.length) printPrompt.current = prompt;
  const note = await openDialog(file);
  if (file.printings?.length) return printPrompt.tell(prompt, note);
  if (following)
    return messages.ask(joined([note, 'Another stock follows.']), {
      label: 'Print the next',
      run: following,
    });
  if (note) messages.ask(note, { label: 'Open the PDF', run: () => openPdf(file) });
  after?.();
}

/** False when they did not all print. The clerk is then told why, and offered the dialog. */
async function toZebras(files: Printout[], make: Maker, place?: string): Promise<boolean> {
  let run: ZebraRun | undefined;
  try {
    run = new ZebraRun(files);
    await run.send();
  } catch (cause) {
    if (!(cause instanceof PrinterFault || cause instanceof Cancelled)) throw cause;
    const { sentCount = 0, labelCount = 0 } = run ?? {};
    printPrompt.current = {
      text: joined([
        cause instanceof Cancelled ? 'The run was cancelled.' : cause.message,
        sentCount > 0 &&
          `${withCommas(sentCount)} of ${counted(labelCount, 'label')} had been sent, and may still come out.`,
        'Nothing is recorded as printed.',
      ]),
      isFault: true,
      answers: [
        { label: sentCount ? 'Print them all again' : 'Try again', run: () => printFiles(make, place) },
        { label: 'Use the print dialog', run: () => printFiles(make, place, asPdf) },
        ...(sentCount && sentCount === labelCount
          ? [{ label: 'They all printed', run: () => markPrinted(files) }]
          : []),
        { label: 'Close' },
      ],
      place,
    };
    return false;
  }
  const sent = `Sent ${counted(run.labelCount, 'label')} to ${run.printerNames}.`;
  await markPrinted(files, sent).catch((cause) => {
    if (!isDiskFull(cause)) throw cause;
    messages.ask(`${sent} The disk is full, so that is not recorded. Make room, and then mark them.`, {
      label: 'Mark as printed',
      run: () => markPrinted(files),
    });
  });
  return true;
}

/** Sends ZPL to the Zebras that the stocks name, and brings each PDF to the dialog. */
export async function printFiles(make: Maker, place?: string, formatted = asPrinted): Promise<void> {
  printPrompt.current = undefined;
  const made = await make((job) => forDialog(formatted(job)));
  const direct = made.files.filter(({ roll }) => roll);
  if (!direct.length) return inTurn(made, place);
  if (!(await toZebras(direct, make, place))) return;
  const files = made.files.filter(({ roll }) => !roll);
  if (!files[0] && !made.next) return void made.after?.();
  if (!files[0]) {
    printPrompt.current = {
      text: 'There is more to print, on another stock.',
      answers: [{ label: 'Print the next', run: made.next }, { label: 'Not now' }],
      place,
    };
    return;
  }
  printPrompt.current = {
    text: `No Zebra takes ${subjectOf(files[0])}.`,
    answers: [
      { label: 'Use the print dialog', run: () => inTurn({ ...made, files }, place) },
      { label: 'Not now' },
    ],
    place,
  };
}

/** A download is no printing, until the clerk says that the files were printed. */
export function downloadFiles(files: Printout[]): void {
  files.forEach(download);
  if (!files.some(({ printings }) => printings?.length)) return;
  messages.say(`Downloaded ${files.length > 1 ? counted(files.length, 'file') : files[0]?.name}.`, {
    label: 'Mark as printed',
    run: () => markPrinted(files),
  });
}
