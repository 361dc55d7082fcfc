import { Refusal } from '../../model/finding';
import { LIMITS } from '../../model/limits';
import type { ImportOptions, ImportedDocument } from '../imported';
import type { Award } from './award';
import { formNamedIn } from './detect';
import { awardDocuments } from './documents';
import { awardText } from './pages';
import { readAward } from './read';
import { textLinesOf } from './runs';

interface AwardFile {
  award: Award;
  documents: ImportedDocument[];
  sourceText: () => string;
}

/** Text copied in content order has up to this many lines to a page. */
const LINES_TO_A_PAGE = 200;

/** A scanner's stamp or a page number is no text to read. */
const LEAST_CHARACTERS = 200;

const fileOf = (award: Award, options: ImportOptions): AwardFile => ({
  award,
  documents: awardDocuments(award, options),
  sourceText: () => '',
});

export function readAwardText(text: string, options: ImportOptions): AwardFile {
  const most = LIMITS.awardPages * LINES_TO_A_PAGE;
  const lines = text.split('\n', most + 1);
  if (lines.length > most)
    throw new Refusal(
      `This text is longer than the ${LIMITS.awardPages} pages that Dockmark reads. Paste page 1 and Section B alone.`,
    );
  return fileOf(readAward(awardText(lines.map((line) => ({ text: line }))), options.today), options);
}

/** The PDF library is large, so it loads only when a PDF is opened. */
export async function readAwardPdf(bytes: Uint8Array, options: ImportOptions): Promise<AwardFile> {
  const pages = await (await import('./pdf')).pdfPages(bytes, options.onProgress);
  const texts = pages.map(textLinesOf);
  if (texts.every((lines) => lines.join('').length < LEAST_CHARACTERS && !formNamedIn(lines.join('\n'))))
    throw new Refusal(
      'This PDF is a scan: it holds pictures of pages, and no text. Download the award from DIBBS, where it has its text, or type the contract into the library.',
    );
  // A cover letter may come before the form.
  const cover = Math.max(
    0,
    texts.slice(0, 5).findIndex((lines) => formNamedIn(lines.slice(0, 8).join('\n'))),
  );
  const lines = texts.slice(cover).flatMap((own, i) => own.map((text) => ({ text, page: i + 1 })));
  return fileOf(readAward(awardText(lines), options.today, pages[cover]), options);
}
