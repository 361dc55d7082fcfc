import { type ContractDocument, formOf } from '../../model/document/record';
import type { Job } from '../../model/job';
import type { WawfRoute } from '../../model/settings';
import { hasInvoice, webDocumentOf } from '../../model/wawf/web-document';
import { COPY_SHEET } from './copy-sheet';
import type { Output } from '../output';
import { WAWF_OUTPUTS } from './edi';

/** Each route's files, the most particular first. An invoice makes the combo. */
const filesOf = (route: WawfRoute, document: ContractDocument): string[] =>
  ({
    web: [],
    edi: ['857-reparables', document.invoiceNumber && hasInvoice(document) ? '857' : '856', '856-property'],
    sftp: ['udf'],
  })[route];

/** The file that takes a document into WAWF by the shop's route, if that route has one for it. */
export function routeFile(document: ContractDocument, job: Job): Output | undefined {
  // No guide to the files of an invoice alone, a 2-in-1 or a pack update is at hand.
  if (formOf(document) === 'DD250' && !['REPORT', 'COMBO'].includes(webDocumentOf(document)))
    return undefined;
  const ids = filesOf(job.settings.wawfRoute ?? 'web', document);
  return WAWF_OUTPUTS.find(({ id, unneeded }) => ids.includes(id) && !unneeded?.(document, job));
}

/** What has no file goes by the web form. */
export const routeOutput = (document: ContractDocument, job: Job): Output | undefined =>
  routeFile(document, job) ?? (COPY_SHEET.unneeded?.(document, job) ? undefined : COPY_SHEET);
