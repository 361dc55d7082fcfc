import { storedText } from '../../model/document/stored-text';
import { DEFAULT_OPTIONS, type Job, type JobOptions } from '../../model/job';
import type { OutputFile } from '../../outputs/build';
import { takeControlNumbers } from '../../store/counters';
import { loadState, takeBack } from '../../store/history';
import { exclusively } from '../../store/lock';
import type { Editor } from '../editor/editor.svelte';
import { writableFolder } from '../outbox/folder';
import { deliver, exportIdsOf, exporting, record, type Source } from '../outbox/send';
import { clockTime } from '../parts/clock-time';
import { downloadFiles, printFiles } from '../print/print';
import { printoutOf, type Printout } from '../print/record';
import { messages } from '../shell/messages.svelte';
import { route } from '../shell/route.svelte';
import { jobNow } from '../shell/settings.svelte';
import { work } from '../shell/work.svelte';
import { onContract, shopJob } from '../steps/shop.svelte';
import type { Offer, Sendable } from '../worker/check-document';

/** An open document also knows its contract. */
export type SourceOnContract = Source & Partial<Pick<Editor, 'related'>>;

export const sourceOf = ({ id, document, related }: Editor): SourceOnContract => ({
  id,
  document,
  related,
});

async function fileOf(
  source: SourceOnContract,
  { id, title }: Pick<Offer, 'id' | 'title'>,
  job: Job,
): Promise<OutputFile> {
  const request = { document: storedText(source.document), job: onContract(job, source), outputId: id };
  return work.run(`Making the ${title}`, 'produce', request);
}

/** Labels that span stocks are a file for each. */
const filesIn = (file: OutputFile, { id }: Source): Printout[] =>
  ((file.isSplit && file.parts) || [file]).map((one) => printoutOf(one, [id]));

const jobFor = async ({ isNumbered }: Pick<Offer, 'isNumbered'>, options: JobOptions): Promise<Job> =>
  shopJob(options, isNumbered ? await takeControlNumbers() : 0);

const LISTS = 'list';

/** Makes a WAWF file, keeps it in the outbox, and hands it over. */
export async function sendOutput(
  source: Source,
  output: Sendable,
  options: JobOptions,
  change = (job: Job): Job => job,
): Promise<void> {
  const folder = await writableFolder();
  await exporting([source], folder, async ([named = source]) => {
    const job = change(await jobFor(output, options));
    const made = await fileOf(named, output, job);
    // The purpose goes in the name, so the file is not mistaken for the original, which may be in the same folder.
    const mark = options.purpose === 'original' ? '' : `-${options.purpose}`;
    const file = { ...made, name: made.name.replace(/(\.[^.]+){2}$/, `${mark}$&`) };
    await deliver(file, await record(file, [named], job), folder);
  });
}

/** For a document typed into WAWF by hand, the outbox keeps its copy sheet. Its attachments keep the names that were typed there. */
export async function recordEntered(source: Source, output: Offer): Promise<void> {
  const knownExports = await exportIdsOf(source.id);
  const run = (): Promise<void> =>
    exclusively('exports', async () => {
      const job = jobNow();
      const known = { id: source.id, document: source.document, knownExports };
      await record(await fileOf(known, output, job), [known], job);
      const { entered } = await loadState(source.id);
      messages.say(
        'It is recorded as entered.',
        entered && { label: 'Undo', run: () => takeBack([entered]) },
      );
    });
  const { entered, isLocked } = await loadState(source.id);
  if (!entered || !isLocked) return run();
  messages.ask(`This document went to WAWF already, on ${clockTime(entered.at)}.`, {
    label: 'Record it again',
    run,
  });
}

/** A packet with its WAWF file is an export like any other. */
export const sendPacket = (source: SourceOnContract, output: Offer, options: JobOptions): Promise<void> =>
  exporting([source], undefined, ([named = source]) => downloadOutput(named, output, options));

export async function downloadOutput(
  source: SourceOnContract,
  output: Offer,
  options: JobOptions,
): Promise<void> {
  const job = await jobFor(
    output,
    output.id === 'packet'
      ? { ...DEFAULT_OPTIONS, purpose: options.purpose, isPaperwork: options.isPaperwork }
      : options,
  );
  const file = await fileOf(source, output, job);
  const wawfFile = file.parts?.find(({ isWawfFile }) => isWawfFile);
  const attachments = wawfFile ? await record(wawfFile, [source], job) : [];
  // A list that a label refers to comes whole, whatever was chosen for the label.
  const lists = output.companion
    ? [await fileOf(source, { id: output.companion, title: LISTS }, jobNow())]
    : [];
  downloadFiles([...[file, ...lists].flatMap((one) => filesIn(one, source)), ...attachments]);
}

export const printOutput = (
  source: SourceOnContract,
  output: Pick<Offer, 'id' | 'title' | 'companion'>,
  options: JobOptions,
): Promise<void> =>
  printFiles(async (suited) => ({
    files: filesIn(await fileOf(source, output, suited(shopJob(options))), source),
    after: () => output.companion && offerList(source, output.companion),
  }));

/** Offers the list as a separate print job, since it goes to another printer than the labels. */
const offerList = (source: SourceOnContract, id: string): void =>
  messages.ask(
    'A label says that a list is inside. Print two copies: one for inside the box, and one for outside.',
    { label: 'Print the list', run: () => printOutput(source, { id, title: LISTS }, DEFAULT_OPTIONS) },
  );

export function chooseOutput(editor: Editor, id: string): void {
  editor.options = { ...editor.options, onlyLabel: undefined };
  route.set({ output: id, page: '' });
}
