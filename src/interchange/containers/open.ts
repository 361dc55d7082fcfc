import { refuseOversize } from '../../model/limits';
import { wrapperOf } from './detect';
import { mailContainer } from './mail';
import type { Container } from './member';
import { zipContainer } from './zip';

const DIRECTORY_ENTRY_BYTES = 128;
const MAIL_STREAM = /^__(substg|nameid_version|properties_version|attach_version)1\.0/;
const UNDERSCORE = 0x5f;

/** Whether a compound file names a stream as Outlook does. It spares a workbook from being parsed twice. */
function namesMailStream(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder('utf-16le');
  for (let at = 0; at < bytes.length; at += DIRECTORY_ENTRY_BYTES)
    if (bytes[at] === UNDERSCORE && MAIL_STREAM.test(decoder.decode(bytes.subarray(at, at + 64))))
      return true;
  return false;
}

/** The container that some bytes are, if any. Each library loads outside the code that judges the file. */
export async function containerIn(bytes: Uint8Array): Promise<Container | undefined> {
  const wrapper = wrapperOf(bytes);
  if (!wrapper) return undefined;
  refuseOversize(bytes.length);
  if (wrapper === 'zip') return zipContainer(bytes);
  if (wrapper === 'mail') return mailContainer(async () => (await import('./eml')).emlMembers(bytes));
  return namesMailStream(bytes) ? (await import('./msg')).msgContainer(bytes) : undefined;
}
