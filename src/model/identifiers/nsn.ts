import { joined } from '../text';

export interface Nsn {
  prefix: string;
  /** 13 digits: what goes in a bar code or a WAWF file. */
  digits: string;
  suffix: string;
}

const PATTERN =
  /^(?:([A-Z0-9]{1,4}) +)?(\d{4})[- ]?(\d\d)[- ]?(\d{3})[- ]?(\d{4})(?:[- ]+([A-Z0-9]{1,4})|([A-Z][A-Z0-9]))?$/;

export function parseNsn(text: string): Nsn | undefined {
  const parts = PATTERN.exec(text);
  if (!parts) return undefined;
  return { prefix: parts[1] ?? '', digits: parts.slice(2, 6).join(''), suffix: parts[6] ?? parts[7] ?? '' };
}

export const printedNsn = ({ prefix, digits, suffix }: Nsn): string =>
  joined([prefix, digits.replace(/(....)(..)(...)/, '$1-$2-$3-'), suffix]);

export const nsnDigits = (text: string): string => parseNsn(text)?.digits ?? '';
