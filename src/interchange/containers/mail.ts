// What holds for an e-mail in either format.
import { Refusal } from '../../model/finding';
import { isNotice } from '../notices/detect';
import { MESSAGE_NAME } from './detect';
import { memberOf, refusedMember, type Container, type Member } from './member';

export interface Attachment {
  name: string;
  /** The MIME type, in small letters. */
  type: string;
  bytes: Uint8Array;
  /** It is shown within the message's text. */
  isInline: boolean;
}

const NO_ATTACHMENT =
  'This e-mail has no attachment. If what you need is in its text, copy that and paste it in. If it has a link, download the file and drop that.';
const WINMAIL =
  'Outlook packed the attachments in a form of its own (winmail.dat). Save them from Outlook, or ask the sender to send the e-mail again as HTML or plain text.';
const SEALED =
  'This e-mail is encrypted or sealed. Open it in your mail program, save its attachments, and drop those.';

/** The first four bytes of winmail.dat (MS-OXTNEF, 2.1.3.1). */
const TNEF = [0x78, 0x9f, 0x3e, 0x22];

export const damagedMail = (cause?: unknown): Refusal =>
  new Refusal(
    'This e-mail is damaged or cut short. Save it again from your mail program, or drop its attachments.',
    { cause },
  );

export const mailContainer = (members: () => Promise<Member[]>): Container => ({
  members,
  whenEmpty: NO_ATTACHMENT,
});

/** None for what only goes with the message: a picture in its text, its digital signature, a Mac's file details. */
export function attachedMembers({ name, type, bytes, isInline }: Attachment): Member[] {
  const isPicture = type.startsWith('image/') || /\.(png|jpe?g|gif|bmp|[ew]m[fz])$/i.test(name);
  if ((isPicture && isInline) || /(pkcs7|pgp)-signature$|\/applefile$/.test(type)) return [];
  if (/pkcs7-mime$/.test(type) || /\.p7m$/i.test(name)) return [refusedMember(name, SEALED)];
  if (/\/(vnd\.)?ms-tnef$/.test(type) || TNEF.every((byte, i) => bytes[i] === byte))
    return [refusedMember(name || 'winmail.dat', WINMAIL)];
  return [memberOf(name, bytes)];
}

interface Message {
  subject: string;
  date: string;
  text: string;
  html: string;
}

/** A notice from DFAS or WAWF is all in its subject and text, which become a file of their own. */
export function noticeMembers({ subject, date, text, html }: Message): Member[] {
  const isPreformatted = /<pre\b/i.test(html);
  const body =
    text.trim() ||
    html
      .replace(/\s+/g, (space) => (isPreformatted && space.includes('\n') ? '\n' : ' '))
      .replace(/<(br|\/p|\/div|\/tr|\/li)\b[^<>]*>/gi, '\n')
      .replace(/<[^<>]*>/g, '')
      .replace(/&nbsp;|&#160;/g, ' ');
  const whole = `Subject: ${subject}\nSent: ${date}\n\n${body}`.replace(/\r\n?/g, '\n');
  return isNotice(whole) ? [memberOf(MESSAGE_NAME, new TextEncoder().encode(whole))] : [];
}
