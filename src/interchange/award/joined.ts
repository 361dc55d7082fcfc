import { startsWithTitle } from './detect';
import { tidied, type GivenLine } from './pages';
import { PIID } from './search';

const CONTINUED = /CONTINUATION ?SHEET|DOCUMENT ?BEING ?CONTINUED/i;
const HEAD_NUMBER = new RegExp(`(?:^|CONTINUED:? ?)(${PIID}(?:-${PIID})?)(?:-\\w{4})?(?: ?PAGE.*)?$`);
const BLOCK = /(^| )\d{1,2}[A-Za-z]?\. ?[A-Z]{4}/;
/** How many lines a sheet's heading takes, and a form's numbered blocks. */
const HEAD_LINES = 4;
const FORM_LINES = 60;

/** A form's title that starts a line, on a page 1, among the form's own numbered blocks. */
function startsForm(lines: string[], i: number): boolean {
  const title = lines[i] ?? '';
  if (!startsWithTitle(title) || /CONTINU|PAGE ?([2-9]|\d\d)/.test(title)) return false;
  const page = lines.slice(i, i + FORM_LINES);
  return (
    !page.slice(0, 3).some((text) => CONTINUED.test(text)) &&
    page.some((text) => /(^| )[12]\. ?[A-Z]{4}/.test(text)) &&
    page.filter((text) => BLOCK.test(text)).length >= 3
  );
}

/**
 * Where each document of a file starts, as places among its lines: at a form's page 1, or at a
 * continuation sheet that is headed by another number than the one before. A cover letter is left out.
 */
export function documentStarts(given: GivenLine[]): number[] {
  const lines = given.map(({ text }) => (/^.{0,200}[A-Z]{4}/.test(text) ? tidied(text) : ''));
  const topOfPage = (i: number): number => {
    let top = i;
    while (given[i]?.page && given[top - 1]?.page === given[i]?.page) top--;
    return top;
  };
  const starts: number[] = [];
  let number = '';
  let hasSheets = false;
  lines.forEach((text, i) => {
    if (
      startsForm(lines, i) &&
      (!starts.length || hasSheets || topOfPage(i) > (starts.at(-1) ?? 0) + (given[i]?.page ? 0 : FORM_LINES))
    ) {
      // Pasted text may have a page's values before its title.
      starts.push(starts.length || hasSheets || given[i]?.page ? topOfPage(i) : 0);
      number = '';
      hasSheets = false;
    } else if (CONTINUED.test(text)) {
      const head =
        given
          .slice(i, i + HEAD_LINES)
          .map((line) => HEAD_NUMBER.exec(tidied(line.text))?.[1])
          .find(Boolean) ?? number;
      if (!starts.length) starts.push(0);
      else if (number && head !== number) starts.push(topOfPage(i));
      number = head;
      hasSheets = true;
    }
  });
  return starts.length ? [...new Set(starts)] : [0];
}
