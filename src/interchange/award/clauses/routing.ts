import { ROLES, type RoleName } from '../../../model/fields/party';
import { placeOf } from '../../../model/library/ordered-lines';
import { isOption } from '../../../model/shipping/shipment';
import { listed, quoted } from '../../../model/values/text';
import type { SourceLine } from '../award';
import type { AwardDraft } from '../draft';
import { find, loose, type Found } from '../search';

/** The rows of the routing table in DFARS 252.232-7006, and what an office's own list calls them. */
const ROWS: [role: RoleName | undefined, caption: string, local?: string][] = [
  ['payOffice', 'Pay Official DoDAAC', 'Pay(?:ing|ment)?(?: Office)?'],
  ['issuedBy', 'Issued? By DoDAAC', 'Issu(?:ing|ed?)(?: Office| By)?'],
  ['admin', 'Admin DoDAAC', 'Admin(?: Office)?'],
  ['inspection', 'Inspect By DoDAAC', 'Inspect(?:or|ion| By)'],
  ['shipTo', 'Ship To Code'],
  ['shipFrom', 'Ship From Code'],
  ['markFor', 'Mark For Code'],
  ['approver', 'Service Approver \\(?DoDAAC\\)?'],
  ['service', 'Service Acceptor \\(?DoDAAC\\)?', '(?:Service )?Acceptor'],
  ['acceptAt', 'Accept at Other DoDAAC'],
  ['lpo', 'LPO DoDAAC', 'LPO'],
  [undefined, 'DCAA Auditor DoDAAC'],
  [undefined, 'Other DoDAAC ?\\(s\\)'],
];

/** A PDF may part a ligature from its word, or drop it. */
const captionPattern = (caption: string): string =>
  caption.replace(/ (?!\?)/g, ' ?').replace('Official', 'O ?f{0,2} ?f?i? ?cial');

const ANY_CAPTION = new RegExp(ROWS.map(([, caption]) => `(${captionPattern(caption)})`).join('|'), 'gi');
const TABLE = loose(/^Routing Data Table|Field Name in WAWF/i);
const TABLE_LINES = 90;
/** Ordinary words in the routing table that could be mistaken for a code. */
const WORD =
  /^(X+|VENDOR|ORIGIN|SOURCE|OFFICE|VARIES|NUMBER|BLOCKS?|AWARDS?|BLANK|OTHER|ORDERS?|ABOVE|BELOW|SECTION|COMBO|SEEBLK|LINE|FIELD|ROUTING)$/i;

const isCode = (word: string, role: RoleName): boolean =>
  /^(?=.*[A-Z]|\d{5}$)[A-Z0-9]{5,6}$/i.test(word) &&
  (word.length === 6 || (role === 'shipFrom' && /\d/.test(word))) &&
  (/\d/.test(word) || (word === word.toUpperCase() && !WORD.test(word)));

/** Each row's value as printed. It follows its caption, on the same line or the next. */
function tableRows(body: SourceLine[]): Map<RoleName, Found> {
  const start = body.findIndex(({ text }) => TABLE.test(text));
  const lines = start < 0 ? [] : body.slice(start, start + TABLE_LINES);
  const values = new Map<RoleName, Found>();
  lines.forEach((source, i) => {
    const captions = [...source.text.matchAll(ANY_CAPTION)];
    captions.forEach((caption, turn) => {
      const role = ROWS[caption.slice(1).findIndex(Boolean)]?.[0];
      const own = source.text.slice(caption.index + caption[0].length, captions[turn + 1]?.index);
      const next = lines[i + 1]?.text ?? '';
      const isBelow = !/[^ *:]/.test(own) && next.search(ANY_CAPTION) < 0 && next.length < 20;
      const value = (isBelow ? next : own).replace(/[*:_<>|.]+|^[ (]+(?=<)|(?<=>)[ )]+$/g, ' ').trim();
      if (role && !values.has(role)) values.set(role, { value, groups: [], source });
    });
  });
  return values;
}

/** Some offices give a list or a sentence of their own instead. */
function localRows(body: SourceLine[]): Map<RoleName, Found> {
  const lines = body.filter(({ text }) => /(DODAAC|CODE)\)? ?:/i.test(text));
  return new Map(
    ROWS.flatMap(([role, , local]) => {
      const found = local && find(lines, new RegExp(`\\b${local} (?:DODAAC|CODE)\\)? ?: ?(\\w{6})\\b`, 'i'));
      return role && found ? [[role, found] as const] : [];
    }),
  );
}

/** The schedule's ship-to holds until the clerk says otherwise. */
function readShipTo(draft: AwardDraft, { value: code, source }: Found): void {
  const { terms } = draft;
  const lines = [...terms.lines.entries()].filter(([, line]) => !isOption(line) && line.destination);
  const general = terms.parties.shipTo.code;
  const places = [
    ...new Set(lines.length ? lines.map(([, line]) => placeOf(line, terms)) : [general]),
  ].filter(Boolean);
  if (!places.length) return draft.put('parties.shipTo.code', { value: code, groups: [], source });
  if (places.includes(code)) return;
  const valuesFor = (change: (block: string) => string): Record<string, string> =>
    Object.fromEntries(
      lines.length
        ? lines.map(([i, { destination }]) => [`lines.${i}.destination`, change(destination)])
        : [['parties.shipTo.code', change(general)]],
    );
  const named = listed(places.slice(0, 8));
  draft.ask({
    text: `The WAWF routing table's Ship To is ${code}, but the schedule ships to ${named}. Which code goes on the shipment?`,
    options: [
      { label: `${named}, as the schedule says`, values: valuesFor((block) => block) },
      {
        label: `${code}, at the schedule's address`,
        values: valuesFor((block) =>
          /^\S+(\n|$)/.test(block) ? block.replace(/^\S+/, code) : `${code}\n${block}`,
        ),
        source,
      },
    ],
    suggested: 0,
  });
}

function readRow(draft: AwardDraft, role: RoleName, found: Found): void {
  const { value, source } = found;
  const { caption } = ROLES[role];
  const path = `parties.${role}.code`;
  const words = value
    .replace(/^\((.*)\)$/, '$1')
    .replace(/ \(.*/, '')
    .trim()
    .split(/ ?[/,;&] ?| (?:or|and) /i);
  const codes = words.every((word) => isCode(word, role))
    ? [...new Set(words.map((word) => word.toUpperCase()))]
    : [];
  const known = draft.terms.parties[role].code;
  const [code, other] = codes;
  if (!code) {
    if (!known && /\b(?=[A-Z]{0,5}\d)(?=\d{0,5}[A-Z])[A-Z0-9]{6}\b/.test(value))
      draft.warn(
        path,
        `For "${caption}", the WAWF routing table on page ${source.page} says ${quoted(value)}. Enter the code that applies.`,
      );
  } else if (role === 'shipTo' && (!other || draft.terms.lines.some(({ destination }) => destination)))
    readShipTo(draft, {
      ...found,
      value:
        codes.find((one) => draft.terms.lines.some(({ destination }) => destination.startsWith(one))) ?? code,
    });
  else if (known && !codes.includes(known))
    draft.warn(
      path,
      `"${caption}" is ${known} on page 1, but ${listed(codes)} in the WAWF routing table on page ${source.page}. Ask the contracting officer which is right.`,
    );
  else if (!known && other)
    draft.ask({
      text: `The WAWF routing table gives more than one code for "${caption}". Which applies?`,
      options: codes.map((one) => ({ label: one, values: { [path]: one }, source })),
    });
  else if (!known) draft.put(path, found, code);
}

/** Asks when the routing table and the schedule name different inspection offices. WAWF routes by the table's. */
function settleInspection(draft: AwardDraft): void {
  const { code } = draft.terms.parties.inspection;
  for (const [i, { inspectBy }] of draft.terms.lines.entries()) {
    const path = `lines.${i}.inspectBy`;
    if (code && inspectBy && inspectBy !== code && !draft.isAsked(path))
      draft.ask({
        text: `The WAWF routing table's Inspect By is ${code}, but the schedule inspects at ${inspectBy}. Which code goes on the shipment?`,
        options: [
          {
            label: `${code}, as the routing table says`,
            values: { [path]: code },
            source: draft.sources['parties.inspection.code'],
          },
          {
            label: `${inspectBy}, as the schedule says`,
            values: { [path]: inspectBy },
            source: draft.sources[path],
          },
        ],
        suggested: 0,
      });
  }
}

/** DLA's own table only points to other blocks. */
export function readRoutingTable(draft: AwardDraft, body: SourceLine[]): void {
  const rows = tableRows(body);
  for (const [role, found] of rows.size ? rows : localRows(body)) readRow(draft, role, found);
  settleInspection(draft);
}
