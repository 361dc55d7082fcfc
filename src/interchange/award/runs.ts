/** Some text on a page. `y` is its baseline. */
export interface Run {
  text: string;
  x: number;
  y: number;
  width: number;
  size: number;
}

/** Address lines on page 1 are only 6 points apart, and closer on a page that was shrunk. */
const sameRow = ({ size }: Run): number => Math.min(2.5, 0.45 * size || 2.5);

/** From the top down, each from the left. */
export function rowsOf(runs: Run[]): Run[][] {
  const rows: Run[][] = [];
  for (const run of runs.toSorted((a, b) => a.y - b.y)) {
    const row = rows.at(-1);
    if (row?.[0] && run.y - row[0].y < sameRow(run)) row.push(run);
    else rows.push([run]);
  }
  return rows.map((row) => (row.length > 1 ? row.sort((a, b) => a.x - b.x) : row));
}

/** Joins the runs of a row that stand no further apart than `gap` times their size. */
function joinedRuns(row: Run[], gap: number): Run[] {
  const joined: Run[] = [];
  for (const run of row) {
    const last = joined.at(-1);
    const space = last ? (run.x - last.x - last.width) / (run.size || 1) : Infinity;
    if (!last || space > gap) joined.push({ ...run });
    else
      Object.assign(last, {
        text: last.text + (Math.abs(space) > 0.15 ? ' ' : '') + run.text,
        width: run.x + run.width - last.x,
      });
  }
  return joined;
}

/** A row's captions and values, each in one piece. */
export const phrasesIn = (row: Run[]): Run[] => joinedRuns(row, 0.7);

export const phrasesOf = (runs: Run[]): Run[] => rowsOf(runs).flatMap(phrasesIn);

export const textOf = (row: Run[]): string =>
  (row.length > 1 ? joinedRuns(row, Number.MAX_VALUE) : row)[0]?.text ?? '';

export const textLinesOf = (runs: Run[]): string[] => rowsOf(runs).map(textOf);
