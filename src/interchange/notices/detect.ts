// docs/conformance.md says how little of each format was seen.

/** A forwarded message may quote each line. */
export const labelled = (label: string): RegExp =>
  new RegExp(`^[> \\t\\xa0*]*${label}[ \\t\\xa0*]*[-:\u2013][ \\t\\xa0*]?(.*)$`, 'im');

export const EXPORT_HEADING = /^.{0,2000}Check\W?EFT Amount/im;
export const IMPORT_SUBJECT = /WAWF Import: *(\d+) Successful Imports?(?:\(s\))?, *(\d+) Failed/i;

/** Ten fields between backslashes, of which the first is a contract and the third a CAGE. */
export const STATUS_SUBJECT =
  /^(?:Subject: *)?(?:(?:[A-Z]{2,8}:|\[[^\]\n]{1,30}\]:?) *){0,6}([A-Z\d-]{13,19} *\\[^\\\n]{0,20}\\ *\w{5} *(?:\\[^\\\n]{0,30}){6}\\[A-Z ]{3,30})$/im;

export const isPaymentNotice = (text: string): boolean =>
  labelled('Payment Amount').test(text) && labelled('Invoice Number').test(text);

export const isNotice = (text: string): boolean =>
  isPaymentNotice(text) || [EXPORT_HEADING, IMPORT_SUBJECT, STATUS_SUBJECT].some((sign) => sign.test(text));
