// Outlook's .msg (MS-OXMSG). The libraries made for it need Node's Buffer.
import { viewOf } from './chunks';
import { readCompound, type Storage } from './compound';
import { attachedMembers, damagedMail, mailContainer, noticeMembers } from './mail';
import { refusedMember, type Container, type Member } from './member';

const PROPERTIES = '__properties_version1.0';
const ATTACHMENT = '__attach_version1.0_#';
const DATA = '__substg1.0_37010102';
const EMBEDDED = '__substg1.0_3701000D';

/** Property identifiers, from MS-OXPROPS. */
const TEXTS = { longName: '3707', shortName: '3704', displayName: '3001', type: '370E', contentId: '3712' };
const MESSAGE_TEXTS = { subject: '0037', headers: '007D', body: '1000', html: '1013' };
const NUMBERS = { flags: 0x3714, hidden: 0x7ffe };
const SHOWN_IN_HTML = 4;

const NO_FILE =
  'This is a link or an embedded object, not a file. Open it from the e-mail, save it, and drop that.';

function textOf({ streams }: Storage, id: string): string {
  const wide = streams.get(`__substg1.0_${id}001F`);
  const text = wide
    ? new TextDecoder('utf-16le').decode(wide)
    : new TextDecoder('windows-1252').decode(streams.get(`__substg1.0_${id}001E`), { stream: true });
  return text.replaceAll('\0', '');
}

/** An attachment's numbers stand in rows of 16 bytes, after 8 that are reserved. Only the low byte is given. */
function flagsOf({ streams }: Storage, id: number): number {
  const view = viewOf(streams.get(PROPERTIES) ?? new Uint8Array());
  for (let at = 8; at + 16 <= view.byteLength; at += 16)
    if (view.getUint16(at + 2, true) === id) return view.getUint8(at + 8);
  return 0;
}

/** Outlook does not always flag the pictures in a message's text, but it always names them alike. */
const isInline = (attachment: Storage): boolean =>
  flagsOf(attachment, NUMBERS.hidden) !== 0 ||
  (flagsOf(attachment, NUMBERS.flags) & SHOWN_IN_HTML) !== 0 ||
  /^image\d+\.\w+@/.test(textOf(attachment, TEXTS.contentId));

async function membersIn(attachment: Storage): Promise<Member[]> {
  const name =
    textOf(attachment, TEXTS.longName) ||
    textOf(attachment, TEXTS.shortName) ||
    textOf(attachment, TEXTS.displayName);
  const embedded = attachment.storages.get(EMBEDDED);
  // A mail is named by its subject, where a slash marks no folder.
  if (embedded?.streams.has(PROPERTIES))
    return [{ name: name.replace(/[/\\]/g, '-'), open: () => containerOf(embedded) }];

  const bytes = attachment.streams.get(DATA);
  // A mail in rich text holds its pictures as objects.
  if (!bytes) return embedded && name.startsWith('Picture (') ? [] : [refusedMember(name, NO_FILE)];
  const type = textOf(attachment, TEXTS.type).toLowerCase();
  // A signed mail keeps all that was signed as one attachment, in MIME (MS-OXOSMIME).
  if (type === 'multipart/signed') return (await import('./eml')).emlMembers(bytes);
  return attachedMembers({ name, type, bytes, isInline: isInline(attachment) });
}

const containerOf = (message: Storage): Container =>
  mailContainer(async () => {
    const attachments = [...message.storages]
      .filter(([name]) => name.startsWith(ATTACHMENT))
      .sort(([a], [b]) => (a < b ? -1 : 1));
    const html = message.streams.get(`__substg1.0_${MESSAGE_TEXTS.html}0102`);
    const notices = noticeMembers({
      subject: textOf(message, MESSAGE_TEXTS.subject),
      date: /^Date:(.*)$/im.exec(textOf(message, MESSAGE_TEXTS.headers))?.[1] ?? '',
      text: textOf(message, MESSAGE_TEXTS.body),
      html: html ? new TextDecoder().decode(html) : textOf(message, MESSAGE_TEXTS.html),
    });
    return [
      ...notices,
      ...(await Promise.all(attachments.map(([, attachment]) => membersIn(attachment)))).flat(),
    ];
  });

/** Nothing for a workbook or a Word file that has a mail embedded in it. */
export function msgContainer(bytes: Uint8Array): Container | undefined {
  let root: Storage;
  try {
    root = readCompound(bytes);
  } catch (cause) {
    throw damagedMail(cause);
  }
  return root.streams.has(PROPERTIES) ? containerOf(root) : undefined;
}
