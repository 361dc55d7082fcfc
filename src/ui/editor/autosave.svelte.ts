import type { Shipment } from '../../model/document';
import { Conflict, saveDocument } from '../../store/documents';
import { dropUnsaved, keepUnsaved } from '../../store/journal';
import { storageCause } from '../shell/messages.svelte';

/** Writes every change, one write at a time. Changes made during a write go in the next. */
export class Autosave {
  state = $state<'saved' | 'saving' | 'failed' | 'conflict'>('saved');
  cause = $state('');
  private unsaved: Shipment | undefined;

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
      for (let shipment = this.unsaved; shipment; shipment = this.unsaved) {
        this.revision = await saveDocument(this.id, shipment, {
          expected: overwrite ? undefined : this.revision,
        });
        if (this.unsaved === shipment) this.unsaved = undefined;
      }
      this.yieldTo(this.revision);
    } catch (cause) {
      this.state = cause instanceof Conflict ? 'conflict' : 'failed';
      this.cause = storageCause(cause) ?? 'The browser refused to store it.';
    }
  }

  /** Puts what is unsaved where it outlasts this page. False when there is no room even there. */
  secure(): boolean {
    // A write that is under way may still land.
    return (
      !this.unsaved || keepUnsaved(this.id, this.unsaved, this.revision + (this.state === 'saving' ? 1 : 0))
    );
  }

  /** Drops what is unsaved, in favor of a stored revision. */
  yieldTo(revision: number): void {
    [this.revision, this.unsaved, this.state] = [revision, undefined, 'saved'];
    dropUnsaved(this.id);
  }
}
