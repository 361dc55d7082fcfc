import { notice } from '../../../model/finding';
import { endsAnAddress } from '../../../model/shipping/address';
import { squashed } from '../../../model/values/text';
import type { SourceLine } from '../award';
import type { AwardDraft } from '../draft';
import { loose, type Found } from '../search';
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

const NO_ADDRESS = loose(/^(M\/F: \(TCN\)|RDD[: (]|FOR TRANSPORTATION|SHIP BY|VESSEL SHIPMENT|Need Ship|\[)/);
const VSM_NOTICE = loose(/USE VSM/);
const COUNTRY = /^([A-Z]{2}|USA)$/;
const MOST_LINES = 12;

interface Address extends Found {
  use: Use;
  /** Its street is left to DLA's Vendor Shipment Module. */
  isInVsm: boolean;
  isWhole: boolean;
}

/** A code, some lines and a country, below their caption. */
function addressFor(use: Use, terms: SourceLine[]): Address | undefined {
  const start = terms.findIndex(({ text }) => CAPTIONS[use].test(text)) + 1;
  const below = terms.slice(start, start && start + MOST_LINES);
  const stop = below.findIndex(({ text }) => ADDRESS_CAPTION.test(text) || NO_ADDRESS.test(text));
  const room = stop < 0 ? below : below.slice(0, stop);
  const country = room.findIndex(({ text }, i) => i > 0 && COUNTRY.test(text));
  // With neither a country nor a city to end it, only its first line is sure.
  const end = country < 0 ? room.findIndex(({ text }) => endsAnAddress(text)) : country;
  const lines = room.slice(0, Math.max(end, 0) + 1);
  const [first] = lines;
  const hasCode = /^[A-Z0-9]{5,6}$/.test(first?.text ?? '');
  if (!first) return undefined;
  const texts = lines.map(({ text }) => text);
  const kept = texts.filter((text) => !VSM_NOTICE.test(text));
  const source = { page: first.page, text: texts.join(' / ') };
  return {
    use,
    value: kept.join('\n'),
    groups: [],
    source,
    isInVsm: kept.length < texts.length,
    isWhole: country >= 0 && hasCode,
  };
}

export function readAddresses(draft: AwardDraft, at: string, { row, terms }: Entry): void {
  const addresses = (Object.keys(CAPTIONS) as Use[]).flatMap((use) => addressFor(use, terms) ?? []);
  const named = (wanted: Use): Address | undefined => addresses.find(({ use }) => use === wanted);
  const [freight, forwarder] = [named('Freight'), named('Freight forwarder')];
  const choices = addresses.filter(({ use }) => use !== 'Mark for');
  // A foreign sale goes to its forwarder, marked for the buyer.
  draft.put(`${at}.markFor`, named('Mark for') ?? (forwarder && freight));

  if (new Set(choices.map(({ value }) => squashed(value))).size < 2)
    draft.put(`${at}.destination`, freight ?? choices[0]);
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
  if (forwarder)
    draft.findings.push(
      notice(
        'fmsCase',
        'A freight forwarder usually means a foreign military sale. If this is one, enter its FMS case.',
      ),
    );
}
