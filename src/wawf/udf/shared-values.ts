import type { ContractDocument } from '../../model/document/record';
import { bareNumber } from '../../model/identifiers/contract';
import type { Job } from '../../model/job';
import { compactDate } from '../../model/values/dates';
import { readEmails } from '../../model/values/emails';
import { linesOf } from '../../model/values/text';
import type { Purpose } from '../../model/wawf/purpose';
import { pieces } from '../../model/wawf/sent-values';
import type { UdfRecord } from '../../model/wawf/sftp/layout';

const ACTIONS: Partial<Record<Purpose, string>> = { void: 'V', replace: 'VR' };

export const yes = (isSo: boolean): string => (isSo ? 'Y' : '');
export const yesOrNo = (isSo: boolean): string => (isSo ? 'Y' : 'N');

export const textRows = (texts: string[]): UdfRecord[] => texts.map((text) => ({ text }));

/** What follows a DoDAAC's six characters is its extension. */
export const located = (name: string, code: string): UdfRecord => ({
  [name]: code.slice(0, 6),
  [`${name}Extension`]: code.slice(6),
});

/** The values that every kind of flat file has. */
export const sharedValues = (document: ContractDocument, { settings, options }: Job): UdfRecord => ({
  userId: settings.wawfUserId,
  action: ACTIONS[options.purpose] ?? '',
  draft: yes(document.draft === 'Y'),
  contract: bareNumber(document.contract),
  order: bareNumber(document.order),
  issueDate: compactDate(document.orderDate),
  currency: document.currency,
  contractType: document.contractType,
  referenceContract: bareNumber(document.referenceContract),
  email: readEmails(document.emails).map(({ address }) => ({ address })),
  invoiceNumber: document.invoiceNumber,
  invoiceDate: compactDate(document.invoiceDate),
  cage: document.parties.prime.code,
  admin: document.parties.admin.code,
  issueBy: document.parties.issuedBy.code,
  payOffice: document.parties.payOffice.code,
  ...located('inspectBy', document.parties.inspection.code),
  ...located('lpo', document.parties.lpo.code),
  comment: textRows(pieces(linesOf(document.comments), 75)),
  hasAttachments: yesOrNo(document.attachments.length > 0),
  attachment: document.attachments.map(({ name }) => ({ name })),
});
