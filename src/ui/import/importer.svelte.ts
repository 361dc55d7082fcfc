import { Refusal } from '../../model/finding';
import { refuseOversize } from '../../model/limits';
import { counted } from '../../model/text';
import { inTransaction } from '../../store/database';
import { addDocument } from '../../store/documents';
import { chooseFiles } from '../shell/files';
import { messages } from '../shell/messages.svelte';
import { route } from '../shell/route.svelte';
import { jobNow } from '../shell/settings.svelte';
import { work } from '../shell/work.svelte';
import type { ReviewedDocument } from '../worker/review';
import sample from './sample.m12?raw';

export interface Candidate extends ReviewedDocument {
  isKept: boolean;
}

/** Files on their way in. Nothing is stored until the review is accepted. */
class Importer {
  fileName = $state('');
  candidates = $state.raw<Candidate[]>([]);
  private waiting: File[] = [];

  choose = async (): Promise<void> => this.open(await chooseFiles());

  trySample = (): Promise<void> => this.open([new File([sample], 'sample.m12')]);

  /** Reviews the first file. The rest follow it, one at a time. */
  async open([file, ...rest]: File[]): Promise<void> {
    if (!file) return;
    this.waiting = rest;
    try {
      refuseOversize(file.size);
      const job = jobNow();
      const options = {
        today: job.today,
        referenceMethod: job.settings.referenceMethod,
        fallbackReference: file.name.replace(/\.\w+$/, ''),
      };
      const { documents } = await work.run(`Reading ${file.name}`, 'review', {
        bytes: new Uint8Array(await file.arrayBuffer()),
        options,
        job,
      });
      this.fileName = file.name;
      this.candidates = documents.map((document) => ({ ...document, isKept: true }));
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

  decide(index: number, changes: Partial<Candidate>): void {
    this.candidates = this.candidates.map((candidate, i) =>
      i === index ? { ...candidate, ...changes } : candidate,
    );
  }

  async accept(): Promise<void> {
    const kept = this.candidates.filter(({ isKept }) => isKept);
    const ids = await inTransaction(() =>
      Promise.all(kept.map(({ shipment, status }) => addDocument(shipment, status))),
    );
    messages.say(`Imported ${counted(ids.length, 'document')}.`);
    await this.leave(ids.length === 1 ? `documents/${ids[0]}` : '');
  }

  async leave(path = ''): Promise<void> {
    route.go(path, { replace: true });
    this.candidates = [];
    await this.open(this.waiting);
  }
}

export const importer = new Importer();
