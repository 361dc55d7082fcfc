const VERB =
  /\b(SHALL|MUST|WILL|IS|ARE|APPL(Y|IES)|EXISTS?|CONTAINS|SEE|DO NOT|CONTACT (THE|YOUR)|REFER TO|IN ACCORDANCE|IAW|SHIP BY|PLEASE|PRIOR TO|REQUIRED|ACCEPTED|APPOINTMENTS?|SAME AS|CALL \(?\d+)\b/i;

/** Neither a name nor a line of an address. */
export const isSentence = (text: string): boolean =>
  text.split(' ').length > 2 &&
  (VERB.test(text) || (text.split(' ').length > 5 && /[a-z]{3}\.$/i.test(text)));

export const isCaption = (text: string): boolean => /:$|^\d{1,2}[a-z]?\. ?[A-Z]{3}|^\(.*\)$/.test(text);

/** DLA's system leaves commas where a part of a name or an address is empty. */
export const withoutStrayCommas = (text: string): string =>
  text.replace(/,( ?,)+/g, ',').replace(/^[ ,.]+|[ ,]+$/g, '');
