export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;

/** A ZIP archive, an Office compound file, or the bare records of Excel 2 to 5. */
export const isBinaryWorkbook = (bytes: Uint8Array): boolean =>
  isZip(bytes) ||
  /^\xd0\xcf\x11\xe0|^\x09[\x00\x02\x04\x08][\x04\x06\x08\x10]\x00/.test(
    String.fromCharCode(...bytes.subarray(0, 4)),
  );

/** Which workbook a text is, if any. Many programs save these as .xls. */
export function markupKind(text: string): 'excel' | 'open' | 'html' | 'mhtml' | undefined {
  const start = text.slice(0, 4000).trimStart();
  if (/^MIME-Version:/im.test(start) && /^Content-Type:\s*(multipart\/related|text\/html)/im.test(start))
    return 'mhtml';
  if (!start.startsWith('<')) return undefined;
  if (/<(\w+:)?Workbook\s/.test(start) && !/<html/i.test(start)) return 'excel';
  if (start.includes('<office:document')) return 'open';
  return /<(table|frameset)[\s>]/i.test(text) ? 'html' : undefined;
}
