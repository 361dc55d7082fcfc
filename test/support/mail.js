// Invented e-mails, as .eml and as Outlook's .msg.
import { createHash } from 'node:crypto';
import { CFB } from '@e965/xlsx';

const base64 = (bytes) => Buffer.from(bytes).toString('base64');

function partOf({ name, bytes, type = 'application/octet-stream', isInline, headers }) {
  const written = /^[ -~]*$/.test(name) ? name : `=?UTF-8?B?${base64(name)}?=`;
  const isMail = type === 'message/rfc822';
  return [
    ...(headers ?? [
      `Content-Type: ${type}`,
      `Content-Disposition: ${isInline ? 'inline' : 'attachment'}; filename="${written}"`,
      ...(isInline ? [`Content-ID: <${name}@example.com>`] : []),
    ]),
    `Content-Transfer-Encoding: ${isMail ? '8bit' : 'base64'}`,
    '',
    ...(isMail ? [Buffer.from(bytes).toString()] : (base64(bytes).match(/.{1,76}/g) ?? [])),
  ];
}

/** An attachment is `{ name, bytes }`, and may have a `type`, `isInline`, or `headers` of its own. */
export function emlOf(
  attachments,
  { lineEnd = '\r\n', subject = 'Your order', text = 'Please see the attached.', type = 'text/plain' } = {},
) {
  const parts = [[`Content-Type: ${type}`, '', text], ...attachments.map(partOf)];
  // A forwarded mail must not share its boundary with the one around it.
  const boundary = `part-${createHash('sha1').update(parts.flat().join()).digest('hex')}`;
  const lines = [
    'From: Pat Buyer <buyer@example.com>',
    'To: shipping@example.com',
    `Subject: ${subject}`,
    'Date: Tue, 5 Jan 2027 09:30:00 -0500',
    'MIME-Version: 1.0',
    'Content-Type: multipart/mixed;',
    `\tboundary="${boundary}"`,
    '',
    ...parts.flatMap((part) => [`--${boundary}`, ...part]),
    `--${boundary}--`,
    '',
  ];
  return new TextEncoder().encode(lines.join(lineEnd));
}

/** A stream of fixed-length properties, each given as `[tag, value]`. */
function properties(headerLength, rows) {
  const bytes = Buffer.alloc(headerLength + 16 * rows.length);
  rows.forEach(([tag, value], i) => {
    bytes.writeUInt32LE(tag, headerLength + 16 * i);
    bytes.writeUInt32LE(value, headerLength + 16 * i + 8);
  });
  return bytes;
}

function addMessage(file, folder, attachments, isUnicode, text) {
  const add = (path, bytes) => CFB.utils.cfb_add(file, path, Buffer.from(bytes), { unsafe: true });
  const addText = (storage, id, text) =>
    add(
      `${storage}__substg1.0_${id}${isUnicode ? '001F' : '001E'}`,
      Buffer.from(text, isUnicode ? 'utf16le' : 'latin1'),
    );
  add(`${folder}__properties_version1.0`, properties(folder === '/' ? 32 : 24, []));
  addText(folder, '001A', 'IPM.Note');
  addText(folder, '0037', 'Your order');
  if (text) addText(folder, '1000', text);
  attachments.forEach(({ name, bytes, type, isInline, attachments: inner }, i) => {
    const storage = `${folder}__attach_version1.0_#${i.toString(16).toUpperCase().padStart(8, '0')}/`;
    const rows = [
      [0x37050003, inner ? 5 : 1],
      [0x37140003, isInline ? 4 : 0],
    ];
    add(`${storage}__properties_version1.0`, properties(8, rows));
    addText(storage, inner ? '3001' : '3707', name);
    if (type) addText(storage, '370E', type);
    if (bytes) add(`${storage}__substg1.0_37010102`, bytes);
    if (inner) addMessage(file, `${storage}__substg1.0_3701000D/`, inner, isUnicode);
  });
}

/** As `emlOf`. An attachment with `attachments` in place of `bytes` is an embedded mail; with neither, a link. */
export function msgOf(attachments, { isUnicode = true, text } = {}) {
  const file = CFB.utils.cfb_new();
  addMessage(file, '/', attachments, isUnicode, text);
  CFB.utils.cfb_gc(file);
  return new Uint8Array(CFB.write(file, { type: 'buffer' }));
}
