import { getContext, setContext } from 'svelte';
import type { SourceLine } from '../../interchange/award/award';

/** An award's file, as the viewer shows it. */
export interface ViewedFile {
  id: string;
  name: string;
  isPdf: boolean;
  bytes: () => Promise<Uint8Array>;
  /** The pages of other awards that come before its own. */
  pagesBefore?: number;
}

/** The award's pages beside a screen. Any page number on that screen opens them. */
export class Viewer {
  /** The place that is shown and marked. Nothing while the pages are closed. */
  place = $state.raw<SourceLine>();

  constructor() {
    setContext(Viewer, this);
  }

  /** Always a new object, so that the same place can be asked for again. */
  show(place: SourceLine = { page: 1, text: '' }): void {
    this.place = { ...place };
  }

  close = (): void => {
    this.place = undefined;
  };
}

export const useViewer = (): Viewer | undefined => getContext(Viewer);
