import type { Snippet } from 'svelte';
import type { SourceLine } from '../../interchange/award/award';
import type { ViewedFile } from './viewer.svelte';

export interface SheetProps {
  file: ViewedFile;
  place: SourceLine;
  actions: Snippet;
  hint: Snippet;
  /** The element whose text can be selected. */
  sheet?: HTMLElement;
}

/** Scrolls the sheet to its mark, or else to its top. The screen around it stays where it is. */
export function reveal({ parentElement: frame }: HTMLElement, mark: Element | null): void {
  if (!frame) return;
  if (!mark) return frame.scrollTo(0, 0);
  const view = frame.getBoundingClientRect();
  const { top, left } = mark.getBoundingClientRect();
  frame.scrollBy(left - view.left - view.width / 5, top - view.top - view.height / 3);
}

/** The text that is selected on a sheet, with a line for each row of the page. */
export function selectedIn(sheet: HTMLElement): string {
  const selection = getSelection();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  if (!range || range.collapsed || !sheet.contains(range.commonAncestorContainer)) return '';
  const phrases = [...sheet.querySelectorAll('text')].filter((phrase) => range.intersectsNode(phrase));
  if (!phrases.length) return range.toString().trim();
  return phrases
    .map((phrase, i) => {
      const own = range.cloneRange();
      if (!phrase.contains(range.startContainer)) own.setStartBefore(phrase);
      if (!phrase.contains(range.endContainer)) own.setEndAfter(phrase);
      const isSameRow =
        Math.abs(Number(phrase.getAttribute('y')) - Number(phrases[i - 1]?.getAttribute('y'))) < 1;
      return (isSameRow ? ' ' : '\n') + own.toString();
    })
    .join('')
    .trim();
}
