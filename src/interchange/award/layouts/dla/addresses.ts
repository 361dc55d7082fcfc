import { isPlaceholder } from '../../../../model/fields/placeholder';
import { notice } from '../../../../model/finding';
import { endsAnAddress } from '../../../../model/shipping/address';
import { lookUp, squashed } from '../../../../model/values/text';
import type { SourceLine } from '../../award';
import type { AwardDraft } from '../../draft';
import { isCaption, isSentence, withoutStrayCommas } from '../../prose';
import { loose, type Found } from '../../search';
import type { Entry } from './split';

const CAPTIONS = {
  'Parcel post': loose(/^PARCEL POST ADDRESS:?$/),
  'Bulk break point': loose(/^BULK BREAK POINT:?$/),
  'Freight forwarder': loose(/^FREIGHT FORWARDER:?$/),
  Freight: loose(/^FREIGHT SHIPPING ADDRESS:?$/),
  'Mark for': loose(/^MARK FOR:?$/),
};
type Use = keyof typeof CAPTIONS;

export const ADDRESS_CAPTION = new RegExp(
  Object.values(CAPTIONS)
    .map(({ source }) => source)
    .join('|'),
);

const NO_ADDRESS = loose(/^(M\/F: \(TCN\)|RDD[: (]|FOR TRANSPORTATION|VESSEL SHIPMENT|Need Ship|\[)/);
const VSM_NOTICE = loose(/USE VSM/);
const CODE = /^[A-Z0-9]{5,6}$/;
const COUNTRY = /^([A-Z]{2}|USA)$/;
const MOST_LINES = 12;

interface Address extends Found {
  use: Use;
  /** Its street is left to DLA's Vendor Shipment Module. */
  isInVsm: boolean;
  isWhole: boolean;
  /** Its caption and lines, as printed. */
  printed: string[];
}

/** A code, some lines and a country, below their caption. */
function addressFor(use: Use, terms: SourceLine[]): Address | undefined {
  const start = terms.findIndex(({ text }) => CAPTIONS[use].test(text)) + 1;
  const below = terms.slice(start, start && start + MOST_LINES);
  const stop = below.findIndex(({ text }) => ADDRESS_CAPTION.test(text) || NO_ADDRESS.test(text));
  const block = (stop < 0 ? below : below.slice(0, stop)).map((line) => ({
    ...line,
    text: withoutStrayCommas(line.text),
  }));
  // What follows an opening sentence is the rest of it, unless a code starts the address there.
  const opening = isSentence(block[0]?.text ?? '')
    ? block.findIndex(({ text }) => CODE.test(text) && /\d/.test(text))
    : 0;
  const room = (opening < 0 ? [] : block.slice(opening)).filter(
    ({ text }) => text && !isCaption(text) && !isSentence(text),
  );
  const country = room.findIndex(({ text }, i) => i > 0 && COUNTRY.test(text));
  // With neither a country nor a city to end it, only its first line is sure.
  const end = country < 0 ? room.findIndex(({ text }) => endsAnAddress(text)) : country;
  const lines = room.slice(0, Math.max(end, 0) + 1);
  const [first] = lines;
  const hasCode = CODE.test(first?.text ?? '');
  if (!first) return undefined;
  const texts = lines.map(({ text }) => text);
  const kept = texts.filter((text) => !VSM_NOTICE.test(text) && !isPlaceholder(text));
  const source = { ...first, text: texts.join(' / ') };
  return {
    use,
    value: kept.join('\n'),
    groups: [],
    source,
    isInVsm: texts.some((text) => VSM_NOTICE.test(text)),
    printed: [terms[start - 1]?.text ?? '', ...texts],
    isWhole: country >= 0 && hasCode,
  };
}

/** Its code, name and city. A depot words its street one way for parcels, and another for freight. */
function placeOf({ value, isWhole }: Address): string {
  const lines = value.split('\n');
  return squashed(isWhole ? [...lines.slice(0, 2), ...lines.slice(-2)].join('') : value);
}

const SHORT: Record<string, string> = {
  ROAD: 'RD',
  DRIVE: 'DR',
  STREET: 'ST',
  AVENUE: 'AVE',
  BUILDING: 'BLDG',
};
const wordsOf = ({ value }: Address): string[] =>
  value.split(/\W+/).map((word) => lookUp(SHORT, word) ?? word);

/** The block names no forwarder, and says where to find one. */
function askForForwarder(draft: AwardDraft, at: string, source: SourceLine, buyer?: Address): void {
  const path = `${at}.destination`;
  draft.ask({
    text: 'The award sends this to a freight forwarder, and gives no address for one. Where does it ship?',
    options: [
      { label: 'To the forwarder that DLA names. I will type its address', values: { [path]: '' }, source },
      ...(buyer
        ? [
            {
              label: `Straight to ${buyer.value.replaceAll('\n', ', ')}`,
              values: { [path]: buyer.value },
              source: buyer.source,
            },
          ]
        : []),
    ],
  });
}

export function readAddresses(draft: AwardDraft, at: string, { row, terms }: Entry): void {
  const addresses = (Object.keys(CAPTIONS) as Use[]).flatMap((use) => addressFor(use, terms) ?? []);
  const named = (wanted: Use): Address | undefined => addresses.find(({ use }) => use === wanted);
  const freight = named('Freight');
  const forwarder = named('Freight forwarder');
  const choices = addresses.filter(({ use }) => use !== 'Mark for');
  // A foreign sale goes to its forwarder, marked for the buyer.
  const underForwarder = terms.find((_, i) => CAPTIONS['Freight forwarder'].test(terms[i - 1]?.text ?? ''));
  const unnamed =
    !forwarder && underForwarder && isSentence(underForwarder.text) ? underForwarder : undefined;
  draft.put(`${at}.markFor`, named('Mark for') ?? ((forwarder ?? unnamed) && freight));
  const only = !unnamed && new Set(choices.map(placeOf)).size < 2 ? (freight ?? choices[0]) : undefined;
  // A second wording of the same address stays as text if it has words that the chosen one lacks.
  const saysMore = (other: Address): boolean =>
    !!only && choices.includes(other) && wordsOf(other).some((word) => !wordsOf(only).includes(word));
  const others = addresses.filter(saysMore);
  draft.placed.push(
    ...addresses.filter((address) => !others.includes(address)).map(({ printed }) => printed.join(' ')),
  );
  if (!others.length) draft.placed.push(...addresses.flatMap(({ printed }) => printed));

  if (unnamed) askForForwarder(draft, at, unnamed, freight);
  else if (only || !choices.length) draft.put(`${at}.destination`, only);
  else {
    const ban = terms.some(({ text }) => loose(/DO NOT USE PARCEL POST/).test(text))
      ? ' It says not to use parcel post.'
      : '';
    draft.ask({
      text: `The award gives more than one address to ship to.${ban} Which one do you use?`,
      options: choices.map(({ use, value, source }) => ({
        label: `${use}: ${value.replaceAll('\n', ', ')}`,
        values: { [`${at}.destination`]: value },
        source,
      })),
      suggested: Math.max(
        0,
        choices.findIndex((choice) => choice === (forwarder ?? freight)),
      ),
    });
  }

  for (const { use, source, isInVsm, isWhole } of addresses) {
    const what = `The ${use.toLowerCase()} address of line ${row.clin}, on page ${source.page},`;
    if (isInVsm)
      draft.warn(
        `${at}.destination`,
        `${what} says to use VSM in place of a street. Take the address from there.`,
      );
    else if (!isWhole)
      draft.warn(`${at}.destination`, `${what} could not be read whole. Check it against the award.`);
  }
  if (forwarder ?? unnamed)
    draft.findings.push(
      notice(
        'fmsCase',
        'A freight forwarder usually means a foreign military sale. If this is one, enter its FMS case.',
      ),
    );
}
