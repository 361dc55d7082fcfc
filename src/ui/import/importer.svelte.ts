import type { ReadAward } from '../../intake/awards/read';
import type { Candidate } from '../../intake/candidate';
import { candidatesOf, changesOf } from '../../intake/candidates';
import { loadTaken, withNumbers, type NumbersInUse } from '../../intake/numbers';
import type { Review } from '../../intake/review';
import { looksLikeX12 } from '../../interchange/x12/segments';
import { Refusal } from '../../model/finding';
import { companyOf } from '../../model/library/addresses';
import { refuseOversize } from '../../model/limits';
import { counted, joined } from '../../model/values/text';
import { Conflict } from '../../store/documents/documents';
import { commitImport, undoImport, type Receipt } from '../../store/documents/imports';
import { listContracts } from '../../store/library/contracts';
import { listParts, loadAddresses } from '../../store/library/entries';
import { exclusively } from '../../store/lock';
import { loadMappings, saveMapping } from '../../store/preferences';
import { isBackupName, restoring } from '../backup/backup.svelte';
import { connection } from '../shell/connection.svelte';
import { messages } from '../shell/messages.svelte';
import { route } from '../shell/route.svelte';
import { jobNow, settings } from '../shell/settings.svelte';
import { work } from '../shell/work.svelte';
import { arrivals, type Arrival } from './arrivals.svelte';
import { withoutNotices } from './notices';
import sample from './sample.m12?raw';
import { asArrivals, stemOf, unpacked, withAwardsRead } from './sorting';

async function isX12(file: File): Promise<boolean> {
  refuseOversize(file.size);
  // Without its zeros, UTF-16 reads as well.
  return looksLikeX12((await file.slice(0, 200).text()).replace(/[\0\ufffd]/g, ''));
}

async function undo(receipt: Receipt): Promise<void> {
  const { trashed, kept } = await undoImport(receipt).catch((cause) => {
    if (cause instanceof Refusal) arrivals.undoImport = undefined;
    throw cause;
  });
  arrivals.undoImport = undefined;
  const places = joined([trashed > 0 && 'in the trash', kept > 0 && 'under Earlier versions'], ' or ');
  messages.say(`The import was undone.${places && ` What you had edited since is ${places}.`}`);
}

/** Files on their way in. Nothing is stored until the review is accepted. */
export class Importer {
  file = $state.raw<File>();
  columns = $state.raw<Review['columns']>();
  isMapping = $state(false);
  candidates = $state.raw<Candidate[]>([]);
  private review: Review | undefined;
  private taken: NumbersInUse = new Map();

  /** The PDF comes inside a script, since the single file may fetch nothing. */
  trySample = async (): Promise<void> => {
    const { default: address } = await connection.load(() => import('./sample-award.pdf?inline'));
    const bytes = Uint8Array.from(atob(address.split(',')[1] ?? ''), (byte) => byte.charCodeAt(0));
    await this.openOne({ file: new File([bytes], 'sample-award.pdf'), isSample: true });
  };
  trySampleM12 = (): Promise<void> => this.open([new File([sample], 'sample.m12')]);
  paste = (text: string): Promise<void> => this.open([new File([text], 'Pasted cells')]);

  /** One file goes to its review. Several that hold an award go to one table, and others are reviewed in turn. */
  async open(files: File[]): Promise<void> {
    const all: Arrival[] = [];
    for (const file of files) all.push(...(isBackupName(file.name) ? [{ file }] : await unpacked(file)));
    const found = await withoutNotices(all);
    if (!found.length) return;
    const [only, other] = found;
    if (only && !other) return this.openOne(only);
    const rest: Arrival[] = [];
    for (const arrival of found)
      if (arrival.refusal || !(await isX12(arrival.file))) rest.push(arrival);
      else await this.openOne(arrival);
    const backups = rest.filter(({ file }) => isBackupName(file.name));
    arrivals.add([...(await withAwardsRead(rest.filter((one) => !backups.includes(one)))), ...backups]);
    arrivals.opened = undefined;
    if (rest.length) await this.next();
  }

  /** Opens a file's own review. */
  async openOne(arrival: Arrival): Promise<void> {
    const { file, refusal } = arrival;
    arrivals.remove([arrival]);
    if (isBackupName(file.name)) return restoring.open(file);
    try {
      if (refusal) throw new Refusal(refusal);
      if (await isX12(file)) {
        const { recordAcknowledgments } = await connection.load(() => import('../outbox/acknowledge'));
        return await recordAcknowledgments(new Uint8Array(await file.arrayBuffer()));
      }
      const awards = await this.read(file);
      if (awards) {
        this.clear();
        arrivals.remove(
          arrivals.list.filter(
            (one) => one.refusal || awards.some((read) => read.file.id === one.read?.file.id),
          ),
        );
        arrivals.add(asArrivals(arrival, awards));
        arrivals.opened = arrivals.list.length === 1 ? arrivals.list[0] : undefined;
      }
      this.isMapping = !!this.columns?.needsMapping;
      this.show();
    } catch (cause) {
      messages.fail(
        cause instanceof Refusal
          ? new Refusal(`${file.name}: ${cause.message} Nothing was imported.`)
          : cause,
      );
    }
  }

  private show(): void {
    route.go('import', { replace: route.path[0] === 'import' });
  }

  /** Returns a file's awards. Anything else becomes the review that is open. */
  private async read(file: File, trial: Record<string, string[]> = {}): Promise<ReadAward[] | undefined> {
    refuseOversize(file.size);
    const job = jobNow();
    const [addresses, parts, contracts] = await Promise.all([loadAddresses(), listParts(), listContracts()]);
    const options = {
      today: job.today,
      referenceMethod: job.settings.referenceMethod,
      fallbackReference: stemOf(file),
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
    if (review.awards) return review.awards;
    await this.propose(await candidatesOf(review));
    this.columns = review.columns;
    this.file = file;
    this.review = review;
    return undefined;
  }

  /** Shows the candidates, with the numbers that are next at this moment. */
  private async propose(candidates: Candidate[]): Promise<void> {
    this.taken = await loadTaken(candidates);
    this.candidates = withNumbers(candidates, this.taken, settings.current);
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
    this.candidates = withNumbers(decided, this.taken, settings.current);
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
    let receipt: Receipt;
    try {
      receipt = await (this.taken.size ? exclusively('numbers', () => this.store()) : this.store());
    } catch (cause) {
      if (!(cause instanceof Conflict) || !this.review) throw cause;
      await this.reconsider(this.review);
      return messages.fail(
        new Refusal(
          'A stored document was changed or deleted while this review was open, so nothing was imported. Check the review again.',
        ),
      );
    }
    const ids = [...receipt.written.keys()];
    const kept = this.candidates.filter(({ action }) => action !== 'skip');
    const moved = this.candidates.find(({ number }, i) => number && number !== shown[i]?.number);
    const renumbered =
      moved &&
      `Numbers changed while the review was open, so ${moved.document.reference} is ${moved.number}.`;
    messages.say(joined([`Imported ${counted(kept.length, 'document')}.`, renumbered]), {
      label: 'Undo',
      run: () => undo(receipt),
    });
    arrivals.undoImport = () => undo(receipt);
    await this.leave(ids.length === 1 ? `documents/${ids[0]}` : '');
  }

  /** Ends this review, and goes on to what else was dropped. */
  async leave(path = ''): Promise<void> {
    route.go(path, { replace: true });
    await this.next();
  }

  private clear(): void {
    this.file = undefined;
    this.columns = undefined;
    this.candidates = [];
    this.review = undefined;
  }

  private async next(): Promise<void> {
    this.clear();
    while (arrivals.list[0] && !this.file && !restoring.current) {
      if (arrivals.list.some(({ read, refusal }) => read || refusal)) return this.show();
      await this.openOne(arrivals.list[0]);
    }
  }
}

export const importer = new Importer();
