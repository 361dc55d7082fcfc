import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { Refusal } from '../../model/finding';
import { LIMITS } from '../../model/limits';
import { newParser } from './pdf-port';
import type { Run } from './runs';

const PAGE_WIDTH = 612;
/** A PDF portfolio has only a short cover, so a longer PDF is not searched for attached files. */
const MOST_COVER_PAGES = 3;

export type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;

type Page = Awaited<ReturnType<Pdf['getPage']>>;
type Viewport = ReturnType<Page['getViewport']>;

/** What pdf.js tells of a form's field, or of a note typed on the page. */
interface Annotation {
  subtype: string;
  fieldType?: string;
  fieldValue?: unknown;
  hidden?: boolean;
  contentsObj?: { str: string };
  rect: number[];
  defaultAppearanceData?: { fontSize?: number };
}

/** The way that a text runs, in degrees anticlockwise. */
const angleOf = (matrix: number[]): number =>
  (Math.round((Math.atan2(matrix[1] ?? 0, matrix[0] ?? 1) * 180) / Math.PI) + 360) % 360;

const USUAL_SIZE = 7;
const LETTER_WIDTH = 0.55;

function typedRuns(annotation: Annotation, viewport: Viewport): Run[] {
  const { subtype, fieldType, fieldValue, hidden, contentsObj, rect, defaultAppearanceData } = annotation;
  const value =
    subtype === 'FreeText'
      ? contentsObj?.str
      : fieldType === 'Tx' || fieldType === 'Ch'
        ? [fieldValue ?? ''].flat().join('\n')
        : '';
  if (!value || hidden) return [];
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = viewport.convertToViewportRectangle(rect);
  const lines = value.split(/\r\n?|\n/);
  const height = Math.abs(y2 - y1);
  const size = Math.min(
    (defaultAppearanceData?.fontSize || USUAL_SIZE) * viewport.scale,
    height / lines.length,
  );
  // One line stands in the middle of its field, and several start at the top.
  const top = Math.min(y1, y2) + (lines.length > 1 ? 0 : (height - size) / 2);
  return lines.flatMap((text, i) =>
    text.trim()
      ? {
          text,
          x: Math.min(x1, x2) + 1,
          y: top + size * (i + 0.85),
          width: text.length * size * LETTER_WIDTH,
          size,
        }
      : [],
  );
}

/** A page's text, and the view of it that the text is measured in. */
export async function runsOn(
  page: Page,
  mayBeFilledIn: boolean,
): Promise<{ runs: Run[]; viewport: Viewport }> {
  const { items } = await page.getTextContent({ disableNormalization: true });
  const texts = items.filter((item) => 'str' in item).filter(({ str }) => str.trim());
  // The page is turned until most of its text is level. What still slants is a stamp or a watermark.
  const lengths = [0, 0, 0, 0];
  for (const { transform, str } of texts) {
    const turn = Math.round(angleOf(transform) / 90) % 4;
    lengths[turn] = (lengths[turn] ?? 0) + str.length;
  }
  const rotation = texts.length ? 90 * lengths.indexOf(Math.max(...lengths)) : page.rotate;
  const viewport = page.getViewport({
    rotation,
    scale: PAGE_WIDTH / page.getViewport({ rotation, scale: 1 }).width,
  });
  const [a = 1, b = 0, c = 0, d = 1, left = 0, top = 0] = viewport.transform;
  const runs: Run[] = [];
  for (const { str: text, transform, width, height } of texts) {
    if (Math.cos(((angleOf(transform) - rotation) * Math.PI) / 180) < 0.98) continue;
    const x = transform[4];
    const y = transform[5];
    runs.push({
      text,
      x: a * x + c * y + left,
      y: b * x + d * y + top,
      width: width * viewport.scale,
      size: height * viewport.scale,
    });
  }
  const annotations: Annotation[] = mayBeFilledIn ? await page.getAnnotations() : [];
  // Some programs draw a field's value on the page, and keep the field too.
  const isDrawn = (typed: Run): boolean =>
    runs.some(
      ({ text, x, y }) =>
        typed.text.includes(text.trim()) && Math.hypot(x - typed.x, y - typed.y) < typed.size,
    );
  const typed = annotations.flatMap((one) => typedRuns(one, viewport)).filter((run) => !isDrawn(run));
  return { runs: typed.length ? [...runs, ...typed] : runs, viewport };
}

export interface PdfContents {
  pages: Run[][];
  /** The files that it holds, as a portfolio does. */
  attached: { filename: string; content: Uint8Array }[];
}

export const loadLibrary = (): Promise<unknown> => getResolvedPDFJS();

/** Each page's text with its places, in points from the top left of a Letter page. */
export async function readPdf(
  bytes: Uint8Array,
  onProgress?: (fraction: number) => void,
): Promise<PdfContents> {
  // A library that cannot be fetched is no fault of the file, so it loads before the file is judged.
  const worker = await newParser();
  let pdf: Pdf | undefined;
  try {
    // The library takes over the bytes that it is given.
    pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0, disableFontFace: true, worker });
    if (pdf.numPages > LIMITS.awardPages)
      throw new Refusal(
        `This PDF has ${pdf.numPages} pages, and Dockmark reads awards of up to ${LIMITS.awardPages}. Save page 1 and Section B as a PDF of their own.`,
      );
    const { IsAcroFormPresent: isForm } = (await pdf.getMetadata()).info as { IsAcroFormPresent?: boolean };
    const pages: Run[][] = [];
    while (pages.length < pdf.numPages) {
      const page = await pdf.getPage(pages.length + 1);
      pages.push((await runsOn(page, isForm || !pages.length)).runs);
      onProgress?.(pages.length / pdf.numPages);
    }
    const attached = pages.length <= MOST_COVER_PAGES ? await pdf.getAttachments() : undefined;
    return { pages, attached: Object.values(attached ?? {}) };
  } catch (cause) {
    if (cause instanceof Refusal) throw cause;
    throw new Refusal(
      (cause as Error).name === 'PasswordException'
        ? 'This PDF needs a password. Open it with the password, then copy its text and paste that here, or download the award again from DIBBS.'
        : 'This seems to be a PDF, but it is damaged or cut short. Download it again.',
      { cause },
    );
  } finally {
    await pdf?.destroy();
  }
}
