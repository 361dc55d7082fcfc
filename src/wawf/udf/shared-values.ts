import { compactDate } from '../../model/values/dates';
import type { ContractDocument } from '../../model/document/record';
import { readEmails } from '../../model/values/emails';
import { bareNumber } from '../../model/identifiers/contract';
import type { Job, Purpose } from '../../model/job';
import { linesOf } from '../../model/values/text';
import type { UdfRecord } from '../../model/wawf/sftp/layout';
import { pieces } from '../../model/wawf/sent-values';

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
export const sharedValues = (shipment: ContractDocument, { settings, options }: Job): UdfRecord => ({
  userId: settings.wawfUserId,
  action: ACTIONS[options.purpose] ?? '',
  draft: yes(shipment.draft === 'Y'),
  contract: bareNumber(shipment.contract),
  order: bareNumber(shipment.order),
  issueDate: compactDate(shipment.orderDate),
  currency: shipment.currency,
  contractType: shipment.contractType,
  referenceContract: bareNumber(shipment.referenceContract),
  email: readEmails(shipment.emails).map(({ address }) => ({ address })),
  invoiceNumber: shipment.invoiceNumber,
  invoiceDate: compactDate(shipment.invoiceDate),
  cage: shipment.parties.prime.code,
  admin: shipment.parties.admin.code,
  issueBy: shipment.parties.issuedBy.code,
  payOffice: shipment.parties.payOffice.code,
  ...located('inspectBy', shipment.parties.inspection.code),
  ...located('lpo', shipment.parties.lpo.code),
  comment: textRows(pieces(linesOf(shipment.comments), 75)),
  hasAttachments: yesOrNo(shipment.attachments.length > 0),
  attachment: shipment.attachments.map(({ name }) => ({ name })),
});
