import type { Payment } from './event';

/** What one of DFAS's or WAWF's messages says of one document. */
export interface Advice {
  /** The file, and the row if it has rows. */
  place: string;
  contract: string;
  order: string;
  invoiceNumber: string;
  shipmentNumber?: string;
  date?: string;
  payment?: Payment;
  /** The invoice's total, as DFAS has it. */
  invoiceAmount?: string;
  /** WAWF's own word. */
  status?: string;
  note?: string;
  /** Why it is not recorded unless the clerk says so. */
  caution?: string;
  /** Why nothing can be recorded from it. */
  fault?: string;
}
