import { Refusal, warning, worstFirst } from '../../model/finding';
import { LIMITS, refuseOversize } from '../../model/limits';
import { quoted } from '../../model/values/text';
import type { ImportOptions, ImportedDocument } from '../imported';
import type { Award } from './award';
import { formNamedIn, isPdf } from './detect';
import { awardDocuments } from './documents';
import { documentStarts } from './joined';
import { awardText, type GivenLine } from './pages';
import { readAward, scannedAward } from './read';
import { rowsOf, textOf, type Run } from './runs';

interface AwardFile {
  /** One, unless several were joined into the file. */
  awards: Award[];
  documents: ImportedDocument[];
  sourceText: () => string;
}

/** Text copied in content order has up to this many lines to a page. */
const LINES_TO_A_PAGE = 200;

/** A scanner's stamp or a page number is no text to read. */
const LEAST_CHARACTERS = 200;

const isKnown = ({ isUnknown }: Award): boolean => !isUnknown;

function fileOf(awards: Award[], options: ImportOptions): AwardFile {
  const each = awards.map((award) => awardDocuments(award, options));
  const documents = each.flat();
  // An award that gives no shipment is reported on the first document, since the command prints only those findings.
  const unshipped = awards
    .filter((_, i) => !each[i]?.length)
    .flatMap(({ findings }) => worstFirst(findings).slice(0, 1));
  documents[0]?.findings.push(
    ...unshipped.map(({ message }) =>
      warning('', `Another document in this file gives no shipment. ${message}`),
    ),
  );
  return { awards, documents, sourceText: () => '' };
}

/** Each document among the lines, with its pages counted from its own first. */
function awardsIn(lines: GivenLine[], today: string): Award[] {
  const starts = documentStarts(lines);
  if (starts.length > LIMITS.unpackedFiles)
    throw new Refusal(`This file joins more than ${LIMITS.unpackedFiles} documents. Split it.`);
  const awards = starts.map((start, i) => {
    const pagesBefore = (lines[start]?.page ?? 1) - 1;
    const own = lines.slice(start, starts[i + 1]);
    const counted = pagesBefore
      ? own.map((line) => ({ ...line, page: (line.page ?? 1) - pagesBefore }))
      : own;
    return { ...readAward(awardText(counted), today), pagesBefore };
  });
  const known = awards.filter(isKnown);
  if (!known.length) return awards.slice(0, 1);
  if (known.length < awards.length)
    known[0]?.findings.push(
      warning(
        '',
        'Some pages of this file are headed by another number, and hold no line item. They were not read.',
      ),
    );
  return known;
}

export function readAwardText(text: string, options: ImportOptions): AwardFile {
  const most = LIMITS.awardPages * LINES_TO_A_PAGE;
  const lines = text.split('\n', most + 1);
  if (lines.length > most)
    throw new Refusal(
      `This text is longer than the ${LIMITS.awardPages} pages that Dockmark reads. Paste page 1 and Section B alone.`,
    );
  return fileOf(
    awardsIn(
      lines.map((line, y) => ({ text: line, y })),
      options.today,
    ),
    options,
  );
}

function awardsOnPages(pages: Run[][], today: string): Award[] {
  const lines = pages.map((runs, i) =>
    rowsOf(runs).map((row) => ({ text: textOf(row), y: row[0]?.y ?? 0, page: i + 1, runs: row })),
  );
  const isPicture = (page: GivenLine[]): boolean => {
    const text = page.map((line) => line.text).join('\n');
    return text.length - page.length < LEAST_CHARACTERS && !formNamedIn(text);
  };
  return lines.every(isPicture) ? [scannedAward(today)] : awardsIn(lines.flat(), today);
}

/** The PDF library is large, so it loads only when a PDF is opened. */
export async function readAwardPdf(bytes: Uint8Array, options: ImportOptions): Promise<AwardFile> {
  const { readPdf } = await import('./pdf');
  const { pages, attached } = await readPdf(bytes, options.onProgress);
  const own = awardsOnPages(pages, options.today);
  // A portfolio's own page only says that it is one.
  if (own.some(isKnown) || !attached.some(({ content }) => isPdf(content))) return fileOf(own, options);
  if (attached.length > LIMITS.unpackedFiles)
    throw new Refusal(
      `This PDF holds more than ${LIMITS.unpackedFiles} files. Take out the ones you need, and drop those.`,
    );
  const awards: Award[] = [];
  const refusals: string[] = [];
  for (const { filename, content } of attached)
    try {
      refuseOversize(content.length);
      if (!isPdf(content)) throw new Refusal('It is no PDF.');
      awards.push(
        ...awardsOnPages((await readPdf(content)).pages, options.today).map((award) => ({
          ...award,
          inner: content,
        })),
      );
    } catch (cause) {
      if (!(cause instanceof Refusal)) throw cause;
      refusals.push(`${quoted(filename)}, in this PDF, was not read. ${cause.message}`);
    }
  if (!awards[0]) throw new Refusal(refusals.slice(0, 3).join(' '));
  awards[0].findings.push(...refusals.map((message) => warning('', message)));
  return fileOf(awards, options);
}
