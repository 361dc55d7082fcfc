import { looksLikeX12 } from '../../interchange/x12/segments';
import { Refusal } from '../../model/finding';
import { refuseOversize } from '../../model/limits';
import { companyOf } from '../../model/library/company';
import { counted, joined } from '../../model/values/text';
import { Conflict } from '../../store/documents/documents';
import { commitImport, undoImport, type Receipt } from '../../store/documents/imports';
import { listContracts, listParts, loadAddresses } from '../../store/library';
import { exclusively } from '../../store/lock';
import { loadMappings, saveMapping } from '../../store/preferences';
import { isBackupName, restoring } from '../backup/backup.svelte';
import { connection } from '../shell/connection.svelte';
import { chooseFiles } from '../shell/files';
import { messages } from '../shell/messages.svelte';
import { route } from '../shell/route.svelte';
import { jobNow } from '../shell/settings.svelte';
import { work } from '../shell/work.svelte';
import type { Review } from '../worker/review';
import { candidatesOf, changesOf } from './candidates';
import type { Candidate } from './candidate';
import { loadTaken, withNumbers, type Taken } from './numbers';
import sample from './sample.m12?raw';

async function isX12(file: File): Promise<boolean> {
  refuseOversize(file.size);
  // Without its zeros, UTF-16 reads as well.
  return looksLikeX12((await file.slice(0, 200).text()).replace(/[\0\ufffd]/g, ''));
}

/** Files on their way in. Nothing is stored until the review is accepted. */
class Importer {
  file = $state.raw<File>();
  columns = $state.raw<Review['columns']>();
  award = $state.raw<Review['award']>();
  isMapping = $state(false);
  candidates = $state.raw<Candidate[]>([]);
  lastImport = $state.raw<Receipt>();
  private review: Review | undefined;
  private taken: Taken = new Map();
  private sampleAward: File | undefined;
  private waiting: File[] = [];

  choose = async (): Promise<void> => this.open(await chooseFiles());

  /** The PDF comes inside a script, since the single file may fetch nothing. */
  trySample = async (): Promise<void> => {
    const { default: address } = await connection.load(() => import('./sample-award.pdf?inline'));
    const bytes = Uint8Array.from(atob(address.split(',')[1] ?? ''), (byte) => byte.charCodeAt(0));
    await this.open([(this.sampleAward = new File([bytes], 'sample-award.pdf'))]);
  };

  get isSample(): boolean {
    return this.file === this.sampleAward;
  }

  trySampleM12 = (): Promise<void> => this.open([new File([sample], 'sample.m12')]);

  paste = (text: string): Promise<void> => this.open([new File([text], 'Pasted cells')]);

  /** Reviews the first file. The rest follow it, one at a time. */
  async open([file, ...rest]: File[]): Promise<void> {
    if (!file) return;
    if (isBackupName(file.name)) return restoring.open(file);
    this.waiting = rest;
    try {
      if (await isX12(file)) {
        const { recordAcknowledgments } = await connection.load(() => import('../outbox/acknowledge'));
        await recordAcknowledgments(new Uint8Array(await file.arrayBuffer()));
        return await this.open(rest);
      }
      await this.read(file);
      this.isMapping = !!this.columns?.needsMapping;
      route.go('import', { replace: route.path[0] === 'import' });
    } catch (cause) {
      messages.fail(
        cause instanceof Refusal
          ? new Refusal(`${file.name}: ${cause.message} Nothing was imported.`)
          : cause,
      );
      if (cause instanceof Refusal) await this.open(rest);
    }
  }

  private async read(file: File, trial: Record<string, string[]> = {}): Promise<void> {
    refuseOversize(file.size);
    const job = jobNow();
    const [addresses, parts, contracts] = await Promise.all([loadAddresses(), listParts(), listContracts()]);
    const options = {
      today: job.today,
      referenceMethod: job.settings.referenceMethod,
      fallbackReference: file.name.replace(/\.\w+$/, ''),
      addresses,
      known: {
        company: companyOf(job.settings),
        addresses: Object.values(addresses),
        parts,
        contracts: contracts.map(({ terms }) => terms),
      },
      mappings: { ...(await loadMappings()), ...trial },
    };
    const review = await work.run(`Reading ${file.name}`, 'review', {
      bytes: new Uint8Array(await file.arrayBuffer()),
      options,
      job,
    });
    await this.propose(await candidatesOf(review));
    [this.columns, this.file] = [review.columns, file];
    [this.review, this.award] = [review, review.award];
  }

  /** Shows the candidates, with the numbers that are next at this moment. */
  private async propose(candidates: Candidate[]): Promise<void> {
    this.taken = await loadTaken(candidates);
    this.candidates = withNumbers(candidates, this.taken);
  }

  /** Reads the table again with one column changed. */
  async mapColumn(index: number, target: string): Promise<void> {
    if (!this.file || !this.columns) return;
    this.columns = { ...this.columns, mapping: this.columns.mapping.with(index, target) };
    await this.read(this.file, { [this.columns.signature]: this.columns.mapping });
  }

  async keepMapping(): Promise<void> {
    if (this.columns) await saveMapping(this.columns.signature, this.columns.mapping);
    this.isMapping = false;
  }

  decide(index: number, changes: Partial<Candidate>): void {
    const decided = this.candidates.map((candidate, i) =>
      i === index ? { ...candidate, ...changes } : candidate,
    );
    this.candidates = withNumbers(decided, this.taken);
  }

  /** Compares the file with the store again. A decision stands where its stored document is unchanged. */
  private async reconsider(review: Review): Promise<void> {
    const basisOf = ({ stored, history }: Candidate): string =>
      `${stored?.summary.id} ${stored?.summary.revision} ${history}`;
    const candidates = (await candidatesOf(review)).map((fresh, i) => {
      const decided = this.candidates[i];
      return decided && (decided.action === 'skip' || basisOf(decided) === basisOf(fresh))
        ? { ...fresh, action: decided.action, lineIndexes: decided.lineIndexes }
        : fresh;
    });
    await this.propose(candidates);
  }

  /** Another tab may have taken a number since the review was shown. */
  private async store(): Promise<Receipt> {
    await this.propose(this.candidates);
    const changes = await changesOf(this.candidates, this.file?.name ?? 'a file');
    return work.here('Storing the documents', (onProgress) => commitImport(changes, onProgress));
  }

  async accept(): Promise<void> {
    const shown = this.candidates;
    try {
      this.lastImport = await (this.taken.size ? exclusively('numbers', () => this.store()) : this.store());
    } catch (cause) {
      if (!(cause instanceof Conflict) || !this.review) throw cause;
      await this.reconsider(this.review);
      return messages.fail(
        new Refusal(
          'A stored document was changed or deleted while this review was open, so nothing was imported. Check the review again.',
        ),
      );
    }
    const ids = [...this.lastImport.written.keys()];
    const kept = this.candidates.filter(({ action }) => action !== 'skip');
    const moved = this.candidates.find(({ number }, i) => number && number !== shown[i]?.number);
    const renumbered =
      moved &&
      `Numbers changed while the review was open, so ${moved.shipment.reference} is ${moved.number}.`;
    messages.say(joined([`Imported ${counted(kept.length, 'document')}.`, renumbered]), {
      label: 'Undo',
      run: this.undo,
    });
    await this.leave(ids.length === 1 ? `documents/${ids[0]}` : '');
  }

  undo = async (): Promise<void> => {
    if (!this.lastImport) return;
    const { trashed, kept } = await undoImport(this.lastImport).catch((cause) => {
      if (cause instanceof Refusal) this.lastImport = undefined;
      throw cause;
    });
    this.lastImport = undefined;
    const places = joined([trashed > 0 && 'in the trash', kept > 0 && 'under Earlier versions'], ' or ');
    messages.say(`The import was undone.${places && ` What you had edited since is ${places}.`}`);
  };

  async leave(path = ''): Promise<void> {
    route.go(path, { replace: true });
    await this.next();
  }

  /** Ends this review, and starts that of the next file. */
  async next(): Promise<void> {
    [this.file, this.columns, this.candidates] = [undefined, undefined, []];
    [this.review, this.award] = [undefined, undefined];
    await this.open(this.waiting);
  }
}

export const importer = new Importer();
