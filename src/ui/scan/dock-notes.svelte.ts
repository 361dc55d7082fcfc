import type { Box } from '../../scanning/box-tally';
import { changeDockNotes, loadDockNotes, type DockNotes } from '../../store/dock-notes';
import { live } from '../parts/live-query.svelte';

/** A document's "To a box" and tally of checks. A change shows at once, and is stored behind it. */
export class Notes {
  private readonly stored: { readonly current: DockNotes | undefined };
  private ahead = $state.raw<DockNotes>();
  private writing = 0;

  constructor(private readonly id: string) {
    this.stored = live(() => loadDockNotes(id));
    $effect(() => {
      if (this.stored.current && !this.writing) this.ahead = undefined;
    });
  }

  get current(): DockNotes {
    return this.ahead ?? this.stored.current ?? { boxSizes: {}, checks: {} };
  }

  setBoxSize(clin: string, typed: string): void {
    this.change((notes) => ({ ...notes, boxSizes: { ...notes.boxSizes, [clin]: typed } }));
  }

  check({ name, stamp }: Box): void {
    this.change((notes) => ({ ...notes, checks: { ...notes.checks, [name]: stamp } }));
  }

  uncheck({ name }: Box): void {
    this.change((notes) => ({ ...notes, checks: { ...notes.checks, [name]: '' } }));
  }

  clearChecks(): void {
    this.change((notes) => ({ ...notes, checks: {} }));
  }

  private change(change: (notes: DockNotes) => DockNotes): void {
    this.ahead = change(this.current);
    this.writing++;
    void changeDockNotes(this.id, change).finally(() => this.writing--);
  }
}
