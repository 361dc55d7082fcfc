import { END, PLAIN, STRUCK, marked } from '../struck';

/**
 * SheetJS gives a cell's number format and not its font. So a struck-out style gets this built-in format,
 * engineering notation, and a style that really has it gets the plain scientific one.
 */
export const STRUCK_FORMAT = { id: 48, code: '##0.0E+0' };
const SCIENTIFIC = 11;

export const formatFor = (own: number, isStruck: boolean): number =>
  isStruck ? STRUCK_FORMAT.id : own === STRUCK_FORMAT.id ? SCIENTIFIC : own;

const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`[\\s:]${name}=["']([^"']*)`).exec(tag)?.[1];
const hasStrike = (font: string): boolean => /<(\w+:)?strike(?![^<>]*val=["'](0|false))[\s/>]/.test(font);
const section = (xml: string, name: string): string =>
  xml.split(new RegExp(`</?(?:\\w+:)?${name}\\b`))[1] ?? '';

/** An .xlsx file's styles. */
export function withStruckStyles(xml: string): string {
  const fonts = section(xml, 'fonts')
    .split(/<(?:\w+:)?font(?=[\s/>])/)
    .slice(1)
    .map(hasStrike);
  const styles = section(xml, 'cellXfs');
  const changed = styles.replace(/<(?:\w+:)?xf\b[^<>]*?(?=\/?>)/g, (tag) => {
    const id = formatFor(
      Number(attribute(tag, 'numFmtId') ?? 0),
      !!fonts[Number(attribute(tag, 'fontId') ?? 0)],
    );
    return `${tag.replace(/\snumFmtId=["']\d*["']/, '')} numFmtId="${id}"`;
  });
  return xml.replace(styles, () => changed);
}

/** An .xlsx file's strings. A run with a font of its own takes nothing from the cell's. */
export const withMarkedRuns = (xml: string): string =>
  xml
    .split(/(?=<(?:\w+:)?rPr[\s/>])/)
    .map((run, i) =>
      i
        ? run.replace(
            /^(.*?<(?:\w+:)?t(?: [^<>/]*)?>)([^<]*)/s,
            (_, start: string, text: string) => start + marked(text, hasStrike(start)),
          )
        : run,
    )
    .join('');

/** By name, whether each style strikes out, if it or its parent says. */
function strikingStyles(
  styles: string[],
  names: { own: string; parent: string },
  says: (style: string) => boolean | undefined,
): (name?: string) => boolean | undefined {
  const byName = new Map(styles.map((style) => [attribute(style, names.own), style]));
  const strikes = (name?: string, depth = 0): boolean | undefined => {
    const style = name && depth < 10 ? byName.get(name) : undefined;
    return style ? (says(style) ?? strikes(attribute(style, names.parent), depth + 1)) : undefined;
  };
  return (name) => strikes(name);
}

/** An OpenDocument file's content. A struck-out number becomes its text, which can carry the marks. */
export function withMarkedOpenDocument(xml: string, namedStyles = ''): string {
  if (!/text-line-through-style="(?!none)/.test(xml + namedStyles)) return xml;
  const styles = (namedStyles + xml)
    .split('<style:style')
    .slice(1)
    .map((style) => style.split('</style:style>', 1)[0] ?? '');
  const strikes = strikingStyles(styles, { own: 'name', parent: 'parent-style-name' }, (style) => {
    const kind = attribute(style, 'text-line-through-style');
    return kind ? kind !== 'none' : undefined;
  });
  let ofRow: boolean | undefined;
  let isStruck = false;
  const spans: boolean[] = [];
  return xml.replace(
    /<\/?(table:table-row|table:table-cell|text:p|text:span)\b[^<>]*>/g,
    (tag, name: string) => {
      const isEnd = tag.startsWith('</');
      if (tag.endsWith('/>')) return tag;
      if (name === 'text:p') return !isStruck ? tag : isEnd ? END + tag : tag + STRUCK;
      if (name === 'text:span') {
        const own = isEnd ? undefined : strikes(attribute(tag, 'style-name'));
        if (isEnd) return spans.pop() ? END + tag : tag;
        spans.push(own !== undefined);
        return own === undefined ? tag : tag + (own ? STRUCK : PLAIN);
      }
      if (isEnd) return tag;
      if (name === 'table:table-row') ofRow = strikes(attribute(tag, 'default-cell-style-name'));
      else isStruck = !!(attribute(tag, 'style-name') ? strikes(attribute(tag, 'style-name')) : ofRow);
      return name === 'table:table-cell' && isStruck
        ? tag.replace(/value-type="\w+"/g, 'value-type="string"').replace(/\soffice:string-value="[^"]*"/, '')
        : tag;
    },
  );
}

/** An Excel 2003 XML file. */
export function withMarkedExcelXml(xml: string): string {
  if (!/StrikeThrough="1"|<(\w+:)?S>/.test(xml)) return xml;
  const styles = section(xml, 'Styles')
    .split(/<(?:\w+:)?Style\b/)
    .slice(1);
  const strikes = strikingStyles(styles, { own: 'ID', parent: 'Parent' }, (style) =>
    /<(\w+:)?Font\b/.test(style) ? attribute(style, 'StrikeThrough') === '1' : undefined,
  );
  let ofRow: string | undefined;
  let isStruck = false;
  return xml.replace(/<(\/?)(?:\w+:)?(Row|Cell|Data|S)(?:\s[^<>]*)?>/g, (tag, end: string, name: string) => {
    if (name === 'S') return end ? END : STRUCK;
    if (name === 'Row' && !end) ofRow = attribute(tag, 'StyleID');
    if (name === 'Cell' && !end) isStruck = !!strikes(attribute(tag, 'StyleID') ?? ofRow);
    if (name !== 'Data' || tag.endsWith('/>')) return tag;
    // Rich text, which declares HTML's namespace, says for itself what is struck out.
    if (tag.includes('xmlns')) isStruck = false;
    return !isStruck ? tag : end ? END + tag : tag.replace(/Type="\w+"/, 'Type="String"') + STRUCK;
  });
}
