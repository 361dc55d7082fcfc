import { ATTACHMENT_TYPES, MAX_ATTACHMENT_BYTES, extensionOf } from '../../model/wawf/attachments';
import { readEmails } from '../../model/values/emails';
import { quoted } from '../../model/values/text';
import { markForText } from '../../model/wawf/sent-values';
import {
  COMBOS,
  FILES,
  REPORTS,
  financingGuide,
  propertyGuide,
  repeats,
  reportGuide,
  within,
  type Edit,
  type Fault,
} from './edit';

export const NOTE_EDITS: Edit[] = [
  {
    id: 'comments',
    source: reportGuide('2.10'),
    inDraft: true,
    check: ({ document }) => [within(document, 'comments', 2000)],
  },
  {
    id: 'mark-for-text',
    source: reportGuide('2.9'),
    kinds: REPORTS,
    inDraft: true,
    check: ({ document }) => [
      markForText(document).join(' ').length > 2000 && [
        'markForInstructions',
        'WAWF takes 2,000 characters of mark-for text.',
      ],
    ],
  },
  {
    id: 'emails',
    source: propertyGuide('1.22'),
    routes: FILES,
    inDraft: true,
    check: ({ document, kind, route }) => {
      const emails = readEmails(document.emails);
      const [most, length] = route === 'udf' ? [Infinity, 60] : [COMBOS.includes(kind) ? 15 : 9, 80];
      return [
        emails.length > most && ['emails', `This file takes ${most} e-mail addresses.`],
        emails.some(({ address }) => address.length > length) && [
          'emails',
          `An e-mail address may have ${length} characters.`,
        ],
      ];
    },
  },
  {
    id: 'attachment',
    source: financingGuide('1.40'),
    inDraft: true,
    check: ({ document: { attachments }, kind, route }) => {
      const most = route !== 'x12' ? 100 : COMBOS.includes(kind) ? 45 : 80;
      const types = route === 'x12' ? [...ATTACHMENT_TYPES, 'XML'] : ATTACHMENT_TYPES;
      const repeated = repeats(attachments.map(({ name }) => name.toLowerCase()));
      return attachments.map(({ name, size }, i): Fault => {
        const fault =
          (!/^\w+\.\w+$/.test(name) && 'may have only letters, digits and underscores in its name') ||
          (!types.includes(extensionOf(name)) && `is not of a type that WAWF takes: ${types.join(', ')}`) ||
          (name.length > most && `has a name of more than ${most} characters`) ||
          (repeated.includes(i) && 'has the same name as another') ||
          (Number(size) > MAX_ATTACHMENT_BYTES && 'is larger than 5 MB');
        return fault && [`attachments.${i}.name`, `Attachment ${quoted(name)} ${fault}.`];
      });
    },
  },
  {
    id: 'attachments-first',
    source: 'EDI guide, 12.2',
    routes: FILES,
    severity: 'notice',
    check: ({ document }) => [
      document.attachments.length && [
        '',
        'Put the attachments in your WAWF SFTP folder before you send this file, and again each time you resend it.',
      ],
    ],
  },
];
