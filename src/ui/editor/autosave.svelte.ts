import type { Shipment } from '../../model/document';
import { Conflict, saveDocument } from '../../store/documents';

/** Writes every change at once, one write at a time. Changes made during a write go in the next. */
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
      this.state = 'saved';
    } catch (cause) {
      this.state = cause instanceof Conflict ? 'conflict' : 'failed';
      this.cause = /quota/i.test(String(cause)) ? 'The disk is full.' : 'The browser refused to store it.';
    }
  }

  /** Drops what is unsaved, in favor of a stored revision. */
  yieldTo(revision: number): void {
    [this.revision, this.unsaved, this.state] = [revision, undefined, 'saved'];
  }
}
