import type { FormType } from '../fields/field';

export const STATUSES = { errors: 'Has errors', incomplete: 'Incomplete', ready: 'Ready' } as const;

export type Status = keyof typeof STATUSES;

/** What one document tells the others on its contract. */
export interface DocumentDigest {
  reference: string;
  form: FormType;
  /** The shipment number, or a request's own. */
  number: string;
  invoiceNumber: string;
  period: string;
  total: string;
  /** By `lineKey`. */
  quantities: Record<string, string>;
  /** The ship-to's code, or else its name. */
  shipTo?: string;
  /** By `lineKey`: the quantity ordered, as this document records it. */
  ordered?: Record<string, string>;
  /** For a stored shipment of goods: whether it has left, or gone into WAWF. */
  hasLeft?: boolean;
  handedOn: Record<string, string>;
  startedFrom: Record<string, string>;
}

export const nameOf = ({ reference, number }: DocumentDigest): string =>
  reference || number || 'an untitled document';
