import type { Shipment } from '../../model/document';
import { Conflict, saveDocument } from '../../store/documents';
import { dropUnsaved, keepUnsaved } from '../../store/journal';
import { pause } from '../parts/turns';
import { storageCause } from '../shell/messages.svelte';

/** A document of more rows than this takes long enough to write that it waits for a pause in the typing. */
const MANY_ROWS = 1000;
const PAUSE_MS = 400;
const MOST_PAUSES = 12;

const isLarge = ({ lines }: Shipment): boolean =>
  lines.reduce((rows, { items }) => rows + 5 + items.length, 0) > MANY_ROWS;

/** Writes every change, one write at a time. Changes made during a write go in the next. */
export class Autosave {
  state = $state<'saved' | 'saving' | 'failed' | 'conflict'>('saved');
  cause = $state('');
  private unsaved: Shipment | undefined;
  private isWriting = false;

  constructor(
    private readonly id: string,
    public revision: number,
  ) {}

  save(shipment: Shipment): void {
    this.unsaved = shipment;
    if (this.state === 'saved' || this.state === 'failed') void this.flush();
  }

  /** With `overwrite`, whatever another tab has saved gives way. */
  async flush(overwrite = false): Promise<void> {
    this.state = 'saving';
    try {
      while (this.unsaved) {
        if (isLarge(this.unsaved)) await this.lull();
        const shipment: Shipment | undefined = this.unsaved;
        if (!shipment) break;
        this.isWriting = true;
        this.revision = await saveDocument(this.id, shipment, {
          expected: overwrite ? undefined : this.revision,
        }).finally(() => (this.isWriting = false));
        if (this.unsaved === shipment) this.unsaved = undefined;
      }
      this.yieldTo(this.revision);
    } catch (cause) {
      this.state = cause instanceof Conflict ? 'conflict' : 'failed';
      this.cause = storageCause(cause) ?? 'The browser refused to store it.';
    }
  }

  private async lull(): Promise<void> {
    for (let i = 0, seen; i < MOST_PAUSES && seen !== this.unsaved; i++) {
      seen = this.unsaved;
      await pause(PAUSE_MS);
    }
  }

  /** Puts what is unsaved where it outlasts this page. False when there is no room even there. */
  secure(): boolean {
    // A write that is under way may still land.
    return !this.unsaved || keepUnsaved(this.id, this.unsaved, this.revision + (this.isWriting ? 1 : 0));
  }

  /** Drops what is unsaved, in favor of a stored revision. */
  yieldTo(revision: number): void {
    [this.revision, this.unsaved, this.state] = [revision, undefined, 'saved'];
    dropUnsaved(this.id);
  }
}
