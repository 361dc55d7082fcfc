import { Refusal } from '../../model/finding';

export const looksLikeX12 = (text: string): boolean => /^\s*ISA[^\w\s]\d\d[^\w\s]/.test(text);

/** An interchange's segments, each as its id and elements. The separators are those that its ISA shows. */
export function readSegments(source: string): string[][] {
  const text = source.trimStart();
  const separator = text.charAt(3);
  // The terminator follows ISA16. A provider may wrap the file at 80 columns, or trim the ISA's padding.
  const last = text.split(separator, 17)[16]?.replace(/^[\r\n]+/, '');
  const terminator = last && (/^.[\r\n]+([^\w\s])/s.exec(last)?.[1] ?? last.charAt(1));
  if (!terminator) throw new Refusal('This X12 file ends inside its first segment, the ISA. Get it again.');
  const segments = /[\r\n]/.test(terminator)
    ? text.split(/[\r\n]+/)
    : text.replace(/[\r\n]/g, '').split(terminator);
  return segments
    .filter((segment) => segment.trim())
    .map((segment) => segment.split(separator).map((element) => element.trim()));
}
