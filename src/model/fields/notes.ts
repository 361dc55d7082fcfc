import type { Fields } from './field';

export const NOTE_FIELDS = {
  comments: {
    caption: 'Comments',
    kind: 'lines',
    length: 75,
    common: true,
    keywords: ['BLOCK23'],
    headings: ['Comments'],
    help: 'Printed on the form and sent to WAWF.',
  },
  privateNotes: {
    caption: 'Private notes',
    kind: 'lines',
    length: 80,
    keywords: ['USERNOTE'],
    help: 'For your own people. Never printed or sent.',
  },
  emails: {
    caption: 'Also notify',
    kind: 'emails',
    keywords: ['EMAIL'],
    help: 'Up to 9 e-mail addresses for WAWF to notify, one on a line.',
  },
  draft: { caption: 'Send to WAWF as a draft', kind: 'flag', keywords: ['DRAFT-MODE'] },
  printNotes: {
    caption: 'Print line notes',
    kind: 'flag',
    keywords: ['PRINTADDL'],
    help: 'Yes unless set.',
    whenBlank: () => true,
  },
  sendNotes: {
    caption: 'Send line notes to WAWF',
    kind: 'flag',
    keywords: ['SENDADDL'],
    help: 'Yes unless set.',
    whenBlank: () => true,
  },
  pageBreak: { caption: 'Each line on a new page', kind: 'flag', keywords: ['PAGE-BREAK'] },
  resolve: {
    caption: 'Fill in addresses from their codes',
    kind: 'flag',
    keywords: ['RESOLVE'],
    help: 'At import, from the addresses you have used before.',
  },
  checksum: {
    caption: 'Checksum',
    kind: 'text',
    keywords: ['CHECKSUM'],
    help: 'Kept, but not verified: M12 does not publish the method.',
  },
} as const satisfies Fields;
