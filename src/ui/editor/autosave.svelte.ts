import { compare } from '../../model/document/paths';
import type { ContractDocument } from '../../model/document/record';
import { inTransaction } from '../../store/database';
import { Conflict, loadIfSound, saveDocument } from '../../store/documents/documents';
import { keepUnsaved, newJournalKey, type Unsaved } from '../../store/documents/journal';
import { dropIfUnchanged, dropUnsaved } from '../../store/unsaved-texts';
import { keepVersion } from '../../store/versions';
import { pause } from '../parts/waiting';
import { storageCause } from '../shell/messages.svelte';

/** A document of more rows than this takes long enough to write that keystrokes are gathered first. */
const MANY_ROWS = 1000;
const GATHER_MS = 400;
/** A change that is not stored by then is journalled, so that a crash costs less than a second. */
const OVERDUE_MS = 750;

const isLarge = ({ lines }: ContractDocument): boolean =>
  lines.reduce((rows, { items }) => rows + 5 + items.length, 0) > MANY_ROWS;

/** Writes every change, one write at a time. Changes made during a write go in the next. */
export class Autosave {
  state = $state<'saved' | 'saving' | 'failed' | 'conflict'>('saved');
  cause = $state('');
  private unsaved: ContractDocument | undefined;
  private writing: ContractDocument | undefined;
  private flushing: Promise<void> | undefined;
  private readonly key: string;
  private isJournalled = false;
  /** An earlier editor's entry, which stays until this one has stored or journalled its contents. */
  private inherited: Unsaved | undefined;
  /** A timer for each change that is neither stored nor journalled. */
  private readonly deadlines: ReturnType<typeof setTimeout>[] = [];

  constructor(
    private readonly id: string,
    public revision: number,
  ) {
    this.key = newJournalKey(id);
  }

  inherit(edit: Unsaved): void {
    this.inherited = edit;
    this.revision = edit.revision;
  }

  save(document: ContractDocument): void {
    this.unsaved = document;
    this.deadlines.push(setTimeout(() => this.secure(), OVERDUE_MS));
    if (this.state === 'saved' || this.state === 'failed') void this.flush();
  }

  /** With `overwrite`, whatever another tab has saved becomes an earlier version. */
  flush(overwrite = false): Promise<void> {
    return (this.flushing = this.writeAll(overwrite));
  }

  private async writeAll(overwrite: boolean): Promise<void> {
    this.state = 'saving';
    try {
      for (let isFirst = true; this.unsaved; isFirst = false) {
        if (isLarge(this.unsaved)) await pause(GATHER_MS);
        const document: ContractDocument | undefined = this.unsaved;
        const changes = [...this.deadlines];
        if (!document) break;
        this.writing = document;
        this.revision = await this.write(document, overwrite && isFirst).finally(
          () => (this.writing = undefined),
        );
        this.meetDeadlines(this.deadlines.filter((timer) => changes.includes(timer)).length);
        if (this.unsaved === document) this.unsaved = undefined;
        else if (this.isJournalled) this.secure();
      }
      this.yieldTo(this.revision);
    } catch (cause) {
      this.state = cause instanceof Conflict ? 'conflict' : 'failed';
      this.cause = storageCause(cause) ?? 'The browser refused to store it.';
      this.secure();
    }
  }

  private async write(document: ContractDocument, overwrite: boolean): Promise<number> {
    try {
      return await saveDocument(this.id, document, { expected: this.revision });
    } catch (cause) {
      if (!(cause instanceof Conflict)) throw cause;
      return inTransaction(async () => {
        const theirs = await loadIfSound(this.id);
        // Another tab may have stored this very edit from the journal.
        if (theirs && !compare(theirs.document, document).length) return theirs.summary.revision;
        if (!overwrite) throw cause;
        if (theirs)
          await keepVersion(
            this.id,
            theirs.document,
            'Two tabs changed it, and "Keep mine" replaced this one.',
          );
        return saveDocument(this.id, document);
      });
    }
  }

  private meetDeadlines(count = this.deadlines.length): void {
    for (const timer of this.deadlines.splice(0, count)) clearTimeout(timer);
  }

  /** Puts what is unsaved where it outlasts this page. False when there is no room even there. */
  secure(): boolean {
    this.meetDeadlines();
    if (!this.unsaved) return true;
    this.isJournalled = true;
    const isKept = keepUnsaved(this.key, this.unsaved, this.revision, this.writing);
    if (isKept) this.dropInherited();
    return isKept;
  }

  /** Resolves when the last write has landed or failed. */
  async close(): Promise<void> {
    this.secure();
    await this.flushing;
  }

  /** Drops what is unsaved, in favor of a stored revision. */
  yieldTo(revision: number): void {
    this.revision = revision;
    this.unsaved = undefined;
    this.state = 'saved';
    this.isJournalled = false;
    this.meetDeadlines();
    dropUnsaved(this.key);
    this.dropInherited();
  }

  private dropInherited(): void {
    if (this.inherited) dropIfUnchanged(this.inherited);
    this.inherited = undefined;
  }
}
