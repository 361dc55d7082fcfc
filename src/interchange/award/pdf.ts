import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { Refusal } from '../../model/finding';
import { LIMITS } from '../../model/limits';
import type { Run } from './runs';

const PAGE_WIDTH = 612;

type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;

async function runsOn(pdf: Pdf, number: number): Promise<Run[]> {
  const page = await pdf.getPage(number);
  const viewport = page.getViewport({ scale: PAGE_WIDTH / page.getViewport({ scale: 1 }).width });
  return (await page.getTextContent()).items.flatMap((item) => {
    if (!('str' in item) || !item.str.trim()) return [];
    const [x = 0, y = 0] = viewport.convertToViewportPoint(item.transform[4], item.transform[5]);
    return { text: item.str, x, y, width: item.width * viewport.scale, size: item.height * viewport.scale };
  });
}

/** Each page's text with its places, in points from the top left of a Letter page. */
export async function pdfPages(bytes: Uint8Array, onProgress?: (fraction: number) => void): Promise<Run[][]> {
  // A library that cannot be fetched is no fault of the file, so it loads before the file is judged.
  await getResolvedPDFJS();
  let pdf: Pdf | undefined;
  try {
    // The library takes over the bytes that it is given.
    pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0, disableFontFace: true });
    if (pdf.numPages > LIMITS.awardPages)
      throw new Refusal(
        `This PDF has ${pdf.numPages} pages, and Dockmark reads awards of up to ${LIMITS.awardPages}. Save page 1 and Section B as a PDF of their own.`,
      );
    const pages: Run[][] = [];
    while (pages.length < pdf.numPages) {
      pages.push(await runsOn(pdf, pages.length + 1));
      onProgress?.(pages.length / pdf.numPages);
    }
    return pages;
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
