import type { ContractDocument } from '../../model/document/record';

export interface Step {
  document: ContractDocument;
  /** The field that was changed, if it was one. */
  path?: string;
}

const MOST_STEPS = 200;

/** Undo and redo. Documents share what they have in common, so a step costs little. */
export class History {
  past = $state.raw<Step[]>([]);
  future = $state.raw<Step[]>([]);
  private typingAt: string | undefined;

  /** Keeps the document as it was before a change. Typing on in one field is one step. */
  record(before: ContractDocument, path?: string): void {
    if (!path || path !== this.typingAt)
      this.past = [...this.past.slice(1 - MOST_STEPS), { document: before, path }];
    this.typingAt = path;
    this.future = [];
  }

  amend(change: (document: ContractDocument) => ContractDocument): void {
    const amended = (steps: Step[]): Step[] =>
      steps.map((step) => ({ ...step, document: change(step.document) }));
    this.past = amended(this.past);
    this.future = amended(this.future);
  }

  endStep(): void {
    this.typingAt = undefined;
  }

  move(direction: 'undo' | 'redo', now: ContractDocument): Step | undefined {
    const [from, to] = direction === 'undo' ? (['past', 'future'] as const) : (['future', 'past'] as const);
    const step = this[from].at(-1);
    if (step) {
      this[from] = this[from].slice(0, -1);
      this[to] = [...this[to], { document: now, path: step.path }];
    }
    this.endStep();
    return step;
  }

  clear(): void {
    this.past = [];
    this.future = [];
    this.typingAt = undefined;
  }
}
