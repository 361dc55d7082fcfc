import type { FormType } from '../fields/field';

/** What one document tells the others on its contract. */
export interface DocumentDigest {
  reference: string;
  form: FormType;
  /** The shipment number, or a request's own. */
  number: string;
  invoiceNumber: string;
  period: string;
  total: string;
  quantities: Record<string, string>;
  /** By CLIN: how many were ordered, as far as it knew. */
  ordered?: Record<string, string>;
  /** For a stored shipment of goods: whether it has left, or gone into WAWF. */
  hasLeft?: boolean;
  handedOn: Record<string, string>;
  startedFrom: Record<string, string>;
}

export const nameOf = ({ reference, number }: DocumentDigest): string =>
  reference || number || 'an untitled document';
