import { listDocuments } from '../documents/documents';
import { listOutbox } from './outbox';

/** The invoice numbers of this browser's shipments, the most recent first. One that went to WAWF stays used when its document is gone. */
export async function usedInvoiceNumbers(): Promise<string[]> {
  const [documents, exports] = await Promise.all([listDocuments(), listOutbox()]);
  return [...documents, ...exports.flatMap(({ filings }) => filings)]
    .filter(({ form, invoiceNumber }) => form === 'DD250' && invoiceNumber)
    .map(({ invoiceNumber }) => invoiceNumber);
}
