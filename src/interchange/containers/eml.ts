import PostalMime, { type Email, type PostalMimeError } from 'postal-mime';
import { attachedMembers, damagedMail, noticeMembers } from './mail';
import { tooManyFiles, type Member } from './member';

interface Header {
  parsed: { value: string; params: Record<string, string | undefined> };
}

/** Some programs attach a text file as `inline`, and postal-mime has no option to keep it out of the message's text. */
class MailParser extends PostalMime {
  isInlineTextNode(part: { contentType: Header; contentDisposition: Header }): boolean {
    const type = part.contentType.parsed;
    const disposition = part.contentDisposition.parsed;
    const isFile = disposition.value === 'attachment' || !!(disposition.params.filename ?? type.params.name);
    return !isFile && /^text\/(plain|html)$/.test(type.value);
  }
}

async function parsed(bytes: Uint8Array): Promise<Email> {
  const hasByteOrderMark = bytes[0] === 0xef;
  try {
    // A forwarded mail stays an attachment, so that it counts towards the depth.
    return await new MailParser({ maxRfc822NestingDepth: 0 }).parse(bytes.subarray(hasByteOrderMark ? 3 : 0));
  } catch (cause) {
    throw (cause as PostalMimeError).code === 'EMAXPARTCOUNT' ? tooManyFiles() : damagedMail(cause);
  }
}

/** The parser would give half an attachment without a word. A whole mail closes its parts (RFC 2046, 5.1.1). */
function isWhole(bytes: Uint8Array, { headers }: Email): boolean {
  const text = new TextDecoder().decode(bytes);
  const type = headers.find(({ key }) => key === 'content-type')?.value ?? '';
  const boundary = /^multipart\/.*?\bboundary\s*=\s*(?:"([^"]+)"|([^\s;]+))/i.exec(type);
  return boundary ? text.includes(`\n--${boundary[1] ?? boundary[2]}--`) : /\n\r?\n/.test(text);
}

export async function emlMembers(bytes: Uint8Array): Promise<Member[]> {
  const mail = await parsed(bytes);
  if (!isWhole(bytes, mail)) throw damagedMail();
  const { subject = '', date = '', text = '', html = '' } = mail;
  const attached = mail.attachments.flatMap(
    ({ filename, mimeType, content, disposition, related, contentId }) => {
      // Gmail gives every attachment a Content-ID, so having one does not make an attachment inline.
      const id = contentId?.replace(/^<|>$/g, '');
      return attachedMembers({
        name: filename ?? (mimeType === 'message/rfc822' ? 'forwarded.eml' : ''),
        type: mimeType,
        bytes: new Uint8Array(content as ArrayBuffer),
        isInline: !!id && (!!related || disposition === 'inline' || !!mail.html?.includes(`cid:${id}`)),
      });
    },
  );
  return [...noticeMembers({ subject, date, text, html }), ...attached];
}
