import { Unzip, UnzipInflate, strToU8, zipSync } from 'fflate';
import { Refusal } from '../../../model/finding';
import { LIMITS } from '../../../model/limits';
import { inChunks, joinedBytes } from '../../containers/chunks';
import { notReadable } from '../../decode';
import { strikeXlsb, type MarkRuns } from './strike-binary';
import { withMarkedOpenDocument, withMarkedRuns, withStruckStyles } from './strike-xml';

const WANTED = /\.(xml|rels|bin)$/i;
/** Nothing here holds a cell, and a fault in a drawing or a comment would cost its whole sheet. */
const UNWANTED = /sheets\/_rels\/|\/(embeddings|printerSettings|pivotCache|model)\/|vbaProject/i;

/** The error that stands in for a formula with no stored value, which SheetJS would give as 0. */
export const UNCALCULATED = '#UNCALCULATED';

export const PASSWORD =
  'This workbook is protected by a password. Open it in Excel, and save a copy with no password.';

/** Unpacks the parts a little at a time, counting what really comes out: an archive can lie about its sizes. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  const reader = new Unzip((file) => {
    const name = file.name.replaceAll('\\', '/').replace(/^\//, '');
    if (!WANTED.test(name) || UNWANTED.test(name)) return;
    parts.set(name, []);
    file.ondata = (fault, chunk) => {
      if (fault) throw fault;
      size += chunk.length;
      parts.get(name)?.push(chunk);
    };
    file.start();
  });
  reader.register(UnzipInflate);
  inChunks(bytes, (chunk, isLast) => {
    reader.push(chunk, isLast);
    if (size > LIMITS.fileBytes)
      throw new Refusal(`This workbook unpacks to more than ${LIMITS.fileBytes / 2 ** 20} MB. Split it.`);
  });
  return Object.fromEntries([...parts].map(([name, chunks]) => [name, joinedBytes(chunks)]));
}

const textOf = (part: Uint8Array = new Uint8Array()): string =>
  new TextDecoder(part[0] === 0xff ? 'utf-16le' : part[0] === 0xfe ? 'utf-16be' : 'utf-8').decode(part);

const FORMULA_CELL =
  /<((?:\w+:)?)c( [^<>]*)>\s*<\1f\b[^<>]*>(?:[^<>]*<\/\1f>)?\s*(<\1v\s*\/>|<\1v>0?<\/\1v>)?\s*<\/\1c>/g;

/** A sheet's XML, without what SheetJS misreads. `isStale` says that its writer put 0 for every formula. */
const mendedSheet = (xml: string, isStale: boolean): string =>
  xml
    // A row's first cells are lost when they have no attribute.
    .replace(
      /<((?:\w+:)?c)(?:(?=\/?>)|[\t\r\n])/g,
      (start, name: string) => `<${name} ${/\s/.test(start) ? '' : 's="0"'}`,
    )
    // A cell would be made for every place that a link or a run of columns covers.
    .replace(/<(?:\w+:)?hyperlink\s[^<>]*>/g, '')
    .replace(
      /(\smax=["'])(\d{5,})/g,
      (_, start: string, max: string) => start + Math.min(Number(max), 16_384),
    )
    .replace(FORMULA_CELL, (cell, prefix: string, attributes: string, value?: string) => {
      const isStored = value?.includes('>0<') ? !isStale : value && /\st=["']str/.test(attributes);
      const kept = attributes.replace(/\st=["']\w*["']/, '');
      return isStored
        ? cell
        : `<${prefix}c${kept} t="e"><${prefix}v>${UNCALCULATED}</${prefix}v></${prefix}c>`;
    });

/** The list of parts, for a writer that left it out. */
function contentTypes(names: string[]): string {
  const entries = Object.entries({ workbook: 'sheet.main', styles: 'styles', sharedStrings: 'sharedStrings' })
    .filter(([part]) => names.includes(`xl/${part}.xml`))
    .map(
      ([part, type]) =>
        `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
    );
  return `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${entries.join('')}</Types>`;
}

/** A ZIP workbook within the size limit, packed again in the plain way that SheetJS reads. */
export function repacked(bytes: Uint8Array): {
  bytes: Uint8Array;
  openDocument?: string;
  markRuns?: MarkRuns;
} {
  const parts = unpack(bytes);
  const names = Object.keys(parts);
  const manifest = textOf(parts['META-INF/manifest.xml']);
  if (manifest.includes('encryption-data')) throw new Refusal(PASSWORD);
  const content = textOf(parts['content.xml']);
  if (manifest && content.includes(':spreadsheet')) {
    parts['content.xml'] = strToU8(withMarkedOpenDocument(content, textOf(parts['styles.xml'])));
    return { bytes: zipSync(parts, { level: 0 }), openDocument: content };
  }

  const book = names.find((name) => /(^|\/)workbook\d*\.(xml|bin)$/i.test(name));
  if (!book) throw notReadable(parts['word/document.xml'] ? 'a Word document' : 'a ZIP archive');
  // Excel drops this flag once it has calculated and saved.
  const isStale = /fullCalcOnLoad=["'](1|true)/.test(textOf(parts[book]));
  for (const name of names.filter((path) => path.endsWith('.xml'))) {
    const xml = textOf(parts[name]);
    const root = /<(?:\w+:)?(worksheet|sst|styleSheet)[\s>]/.exec(xml.slice(0, 2000))?.[1];
    const mended = root === 'worksheet' ? mendedSheet(xml, isStale) : xml;
    parts[name] = strToU8(
      root === 'styleSheet' ? withStruckStyles(xml) : root ? withMarkedRuns(mended) : xml,
    );
  }
  const styles = parts[book.replace(/[^/]*$/, 'styles.bin')];
  const markRuns = styles && strikeXlsb(styles);
  parts['[Content_Types].xml'] ??= strToU8(contentTypes(names));
  return { bytes: zipSync(parts, { level: 0 }), markRuns };
}
