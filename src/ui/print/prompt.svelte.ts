import { SvelteSet } from 'svelte/reactivity';
import type { OutputFile } from '../../outputs/build';

export interface Prompt {
  text: string;
  isFault?: boolean;
  /** The first is the likely one. */
  answers: { label: string; run?: () => unknown }[];
  /** The PDF that it asks about, for when no dialog came. */
  file?: OutputFile;
  /** What the browser did with `file`. */
  note?: string;
  /** The step that shows the prompt. While that step is not on screen, the prompt shows at the foot of the page. */
  place?: string;
}

/** A browser never says whether its dialog printed, so the clerk is asked. A message would pass too soon. */
class PrintPrompt {
  current = $state.raw<Prompt>();
  readonly places = new SvelteSet<string>();

  answer({ run }: Prompt['answers'][number]): unknown {
    this.current = undefined;
    return run?.();
  }

  /** Adds to a prompt, unless it has been answered meanwhile. */
  tell(prompt: Prompt, note: string): void {
    if (this.current?.answers === prompt.answers) this.current = { ...prompt, note };
  }
}

export const printPrompt = new PrintPrompt();
