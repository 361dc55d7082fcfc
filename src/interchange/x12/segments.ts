import { Refusal } from '../../model/finding';

/** A provider may put a line of its own above the ISA. */
const HEADER = /^[^\S\r\n]*ISA[^\w\s]\d\d[^\w\s]/m;
const BEFORE_HEADER = /(?<![A-Za-z0-9])(?=ISA[^\w\s]0\d[^\w\s].{0,10}[^\w\s]0\d[^\w\s])/;

export const looksLikeX12 = (text: string): boolean => HEADER.test(text);

/** An interchange's segments, each as its id and elements. The separators are those that its ISA shows. */
function readInterchange(source: string): string[][] {
  const text = source.trimStart();
  const separator = text.charAt(3);
  // The terminator follows ISA16. A provider may wrap the file at 80 columns, or trim the ISA's padding.
  const last = text.split(separator, 17)[16]?.replace(/^[\r\n]+/, '');
  // Spaces may stand before the terminator, or before the line break that is one.
  const terminator =
    last && (/^.\s*([^\w\s])/s.exec(last)?.[1] ?? /^.[ \t]*([\r\n])/s.exec(last)?.[1] ?? last.charAt(1));
  if (!terminator) throw new Refusal('This X12 file ends inside its first segment, the ISA. Get it again.');
  const segments = /[\r\n]/.test(terminator)
    ? text.split(/[\r\n]+/)
    : text.replace(/[\r\n]/g, '').split(terminator);
  return segments
    .filter((segment) => segment.trim())
    .map((segment) => segment.split(separator).map((element) => element.trim()));
}

/** A mailbox's download may hold several interchanges, each with separators of its own. */
export const readSegments = (source: string): string[][] =>
  source
    .slice(Math.max(0, source.search(HEADER)))
    .trimStart()
    .split(BEFORE_HEADER)
    .flatMap(readInterchange);
