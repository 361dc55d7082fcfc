import { Refusal, warning, worstFirst } from '../../model/finding';
import { LIMITS, refuseOversize } from '../../model/limits';
import { quoted } from '../../model/values/text';
import type { ImportOptions, ImportedDocument } from '../imported';
import type { Award } from './award';
import { formNamedIn, isPdf } from './detect';
import { awardDocuments } from './documents';
import { documentStarts } from './joined';
import { awardText, type AwardText } from './pages';
import { readAward } from './read';
import { textLinesOf, type Run } from './runs';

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

function fileOf(awards: Award[], options: ImportOptions): AwardFile {
  const each = awards.map((award) => awardDocuments(award, options));
  const documents = each.flat();
  // The command has no other way to tell of a document that gives no shipment.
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
function awardsIn(lines: AwardText['lines'], today: string, pages: Run[][] = []): Award[] {
  const starts = documentStarts(lines);
  if (starts.length > LIMITS.unpackedFiles)
    throw new Refusal(`This file joins more than ${LIMITS.unpackedFiles} documents. Split it.`);
  const awards = starts.map((start, i) => {
    const first = lines[start]?.page ?? 1;
    const own = lines
      .slice(start, starts[i + 1])
      .map(({ text, page }) => ({ text, page: page && page - first + 1 }));
    return readAward(awardText(own), today, pages[first - 1]);
  });
  const known = awards.filter((award) => !!award);
  if (!known.length)
    throw new Refusal(
      'This is no award that Dockmark knows: it has neither a DD 1155 on page 1 nor a Section B. Drop the award as DIBBS gives it.',
    );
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
      lines.map((line) => ({ text: line })),
      options.today,
    ),
    options,
  );
}

function awardsOnPages(pages: Run[][], today: string): Award[] {
  const texts = pages.map(textLinesOf);
  if (texts.every((lines) => lines.join('').length < LEAST_CHARACTERS && !formNamedIn(lines.join('\n'))))
    throw new Refusal(
      'This PDF is a scan: it holds pictures of pages, and no text. Download the award from DIBBS, where it has its text, or type the order.',
    );
  return awardsIn(
    texts.flatMap((own, i) => own.map((text) => ({ text, page: i + 1 }))),
    today,
    pages,
  );
}

/** The PDF library is large, so it loads only when a PDF is opened. */
export async function readAwardPdf(bytes: Uint8Array, options: ImportOptions): Promise<AwardFile> {
  const { readPdf } = await import('./pdf');
  const { pages, attached } = await readPdf(bytes, options.onProgress);
  try {
    return fileOf(awardsOnPages(pages, options.today), options);
  } catch (cause) {
    if (!(cause instanceof Refusal) || !attached.length) throw cause;
  }
  // A portfolio's own page only says that it is one.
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
