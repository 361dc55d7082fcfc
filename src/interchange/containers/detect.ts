const HEAD = 4096;

/** What a message's own text is called among its files. */
export const MESSAGE_NAME = 'message.txt';

const startOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, HEAD));

/** A name and a colon, or the rest of a folded line (RFC 5322, 2.2). */
const HEADER_LINE = /^([!-9;-~]+:|[ \t])/;

/** Only a mail program or a mail server writes these. */
const SURE_HEADERS = [
  /^Received: (from|by) .*;.*\d\d:\d\d/im,
  /^(Message-ID|Return-Path): *<.*>/im,
  /^(DKIM-Signature|ARC-Seal|Authentication-Results|Delivered-To|X-Unsent|X-Mozilla-Status):/im,
  /^Content-Type: *multipart\/(mixed|signed)/im,
];

/**
 * A mail needs both patterns: a web page saved as MHTML matches only `MAIL_FORMAT`, and an M12 file may match
 * only `ADDRESS`.
 */
const ADDRESS = /^(From|To):.*@/im;
const MAIL_FORMAT = /^(MIME-Version: *1|Content-Type: *\w+\/|Date:.* \d{4} \d\d:\d\d(:\d\d)? [-+A-Z])/im;

function startsLikeMail(start: string): boolean {
  // A mailbox file puts a line of its own before the headers.
  const [block = '', body] = start.replace(/^(\xef\xbb\xbf)?(From .*\r?\n)?/, '').split(/\r?\n\r?\n/, 2);
  const lines = block.split(/\r?\n/);
  const wholeLines = body === undefined ? lines.slice(0, -1) : lines;
  if (!wholeLines.every((line) => HEADER_LINE.test(line))) return false;
  const headers = block.replace(/\r?\n[ \t]+/g, ' ');
  return (
    SURE_HEADERS.some((header) => header.test(headers)) ||
    (ADDRESS.test(headers) && MAIL_FORMAT.test(headers))
  );
}

/** What a file's first bytes say. A workbook or a Word file is a ZIP or a compound file too. */
export function wrapperOf(bytes: Uint8Array): 'zip' | 'compound' | 'mail' | undefined {
  const start = startOf(bytes);
  if (/^PK(\x03\x04|\x05\x06|\x07\x08)/.test(start)) return 'zip';
  if (start.startsWith('\xd0\xcf\x11\xe0')) return 'compound';
  return startsLikeMail(start) ? 'mail' : undefined;
}

/** Whether a file is worth giving to `unpack`, by its first 4 kB. */
export function mayHoldFiles(head: Uint8Array): boolean {
  return wrapperOf(head) !== undefined;
}
