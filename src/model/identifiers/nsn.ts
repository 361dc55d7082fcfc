import { joined } from '../values/text';

export interface Nsn {
  prefix: string;
  /** 13 digits: what goes in a bar code or a WAWF file. */
  digits: string;
  suffix: string;
}

// The Navy puts a cognizance symbol and a control code before it, and a two-character code after: 7RH 6150-01-524-0925 H1.
const PREFIX =
  '(?<prefix>[A-Z0-9]{1,4}(?= )|\\d[A-Z](?:[ -]?[A-Z])?|(?=\\d*[A-Z])[A-Z0-9]{1,4}(?=[-,]))[-, ]*';
const DIGITS = '(?<digits>\\d{4}[-., ]{0,3}\\d\\d[-. ]{0,3}\\d{3}[-. ]{0,3}\\d{4})';
const SUFFIX = '(?:[-, ]+|(?=[A-Z][A-Z0-9]$))(?<suffix>[A-Z0-9]{1,4})';
const PATTERN = new RegExp(`^(?:${PREFIX})?${DIGITS}(?:${SUFFIX})?$`);

export function parseNsn(text: string): Nsn | undefined {
  const { prefix = '', digits, suffix = '' } = PATTERN.exec(text)?.groups ?? {};
  return digits
    ? { prefix: prefix.replace(/[ -]/, ''), digits: digits.replace(/\D/g, ''), suffix }
    : undefined;
}

export const printedNsn = ({ prefix, digits, suffix }: Nsn): string =>
  joined([prefix, digits.replace(/(....)(..)(...)/, '$1-$2-$3-'), suffix]);

export const nsnDigits = (text: string): string => parseNsn(text)?.digits ?? '';
