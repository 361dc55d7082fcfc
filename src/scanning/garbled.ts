/** Marks a scan whose keys are known to have given the wrong characters. */
export const GARBLED = '\ufffd';

/** The header's last two characters and a format, where the scanner or the computer has a European layout. */
export const OTHER_HEADER = /^.?(=:|0[/:]|\(\||\)>)\W?(0[56]|12)/su;

/** No bar code on a label holds an accented or a non-Latin letter. */
export const isGarbled = (text: string): boolean =>
  text.startsWith(GARBLED) ||
  /(?![A-Z])\p{L}/iu.test(text) ||
  (!text.startsWith('[)>') && OTHER_HEADER.test(text));

export const GARBLED_TEXT =
  'This scan is garbled: the scanner and the computer have different keyboard layouts. Set both to US English, and scan again.';
