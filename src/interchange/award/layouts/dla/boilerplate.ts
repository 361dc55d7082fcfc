import { loose } from '../../search';
import { bareWords } from '../../../../model/values/text';
import type { SourceLine } from '../../award';

// What DLA prints with every item, and that adds nothing to what its fields and requirement codes say.
// Each pattern is matched against capitals and digits alone, so line breaks and lost spaces do not matter.

/** A long paragraph, by its ends and the exact count of letters and digits between them. Any added word breaks the match. */
const paragraph = (start: string, count: number, end: string): string => `${start}.{${count}}${end}`;

const DATE = '(\\d{8}|NA)';

const PARAGRAPHS = [
  paragraph('THIS DOCUMENT INCORPORATES', 133, 'ON THE WEB AT'),
  paragraph('FOR SIMPLIFIED ACQUISITIONS', 223, 'AMENDMENT DATE CONTROLS'),
  paragraph('DLA ISSUES THIS DOCUMENT', 91, 'X12 UNIT OF ISSUE'),
  paragraph('IF MATERIAL IS CONSIDERED', 46, 'REQUIREMENT IP025'),
  paragraph('IF THE MATERIAL IS NOT', 98, 'ASTM D3951'),
  paragraph('ALL DLA MASTER LIST', 51, 'ASTM D3951'),
  paragraph('THE UNIT OF ISSUE UI', 55, 'PURCHASE ORDER'),
  paragraph('THIS ITEM HAS TECHNICAL DATA', 982, 'ENHANCED VALIDATION'),
  paragraph('TO BE ELIGIBLE FOR AWARD OFFERORS AND ANY', 269, 'ACCESS THE EXPORT CONTROLLED DATA'),
  paragraph('ADEQUATE DATA FOR (THE)?', 143, 'PART FOR EVALUATION'),
  paragraph('NO DATA IS AVAILABLE', 97, 'PART FOR EVALUATION'),
  paragraph('HTTPS VIEW OFFICEAPPS', 140, 'BROWSELINK'),
];

const SENTENCES = [
  'HTTPS? WWW DLA MIL (HQ ACQUISITION OFFERS EPROCUREMENT ASPX|PORTALS 104 [A-Z]{0,80} XLSX)',
  'WILL BE PACKAGED IN ACCORDANCE WITH ASTM D3951',
  '(MARKING SHALL BE|MARK AND LABEL ALL PACKAGING AND PACKING) IN ACCORDANCE WITH MIL STD 129',
  'PALLETIZATION SHALL BE IN ACCORDANCE WITH',
  '(FOR )?(FIRST DESTINATION )?TRANS(PORTATION)? SEE (DLAD ){1,2}PROC NOTE C(19|20)( AND CONTRACT)?',
  'END OF TQ REQUIREMENT',
];

/** The titles of the requirement codes that the pack sheet explains. */
const TITLES = [
  'RA001',
  'RP001( DLA PACKAGING REQUIREMENTS FOR PROCUREMENT)?',
  'RQ011 REMOVAL OF GOVERNMENT IDENTIFICATION FROM NON ACCEPTED SUPPLIES',
  'RD00[23] COVERED DEFENSE INFORMATION (MAY APPLY|(POTENTIALLY )?APPLIES)',
  'IP025 PACKAGING MARKING AND SHIPPING OF HAZARDOUS MATERIALS',
  paragraph('IP056 MERCURY', 64, 'MARKING'),
  'RS0\\d\\d SHELF LIFE REQUIREMENT RS001 FOR A',
  '(NON )?EXTENDABLE APPLIES TO THIS ITEM',
];

/** Captions, and the Government's own bookkeeping. */
const CAPTIONS = [
  'ITEM DESCRIPTION|SUPPLIES SERVICES|NSN MATERIAL|PREP FOR DELIVERY|PART PIECE NUMBER|PGC \\d{5}',
  'PKGING DATA( MIL STD 2073 1[A-Z]( 15 DEC 1999)?)?',
  'PRICING TERMS FIRM FIXED PRICE|FOB PAYMENT METHOD (GOVERNMENT|CONTRACTOR)',
  '(DELIVER )?FOB|RDD|PROJ|SUPP ADD|SIG|FOR GOVERNMENT USE ONLY|MF TCN',
  `(NEED SHIP|ORIGINAL REQUIRED DELIVERY) DATE ${DATE}`,
  'GOVT USE|(EXTERNAL ){3}CUSTOMER RDD|ITEM (PR PRLI ){1,2}(MATERIAL NEED SHIP DATE)?',
];

const BOILERPLATE = [...PARAGRAPHS, ...SENTENCES, ...TITLES, ...CAPTIONS].map(
  (source) => new RegExp(source.replaceAll(' ', ''), 'g'),
);

/** Whole lines of the Government's bookkeeping, whose values vary from award to award. */
const BOOKKEEPING = loose(
  /^(PR: \w+( PRLI: \w+)?|DIC: \w{0,3} DIST: \w{0,3} ADV: \w{0,2} FC: \w{0,2}|Accounting and Appropriation: [\w:. ]+ USD [\d.]+|\d{4}[\d /NA.]{12,70}|REF DATE|CLIN)$/,
);

/** The lines that hold a letter or a digit which is neither among the `placed` texts nor boilerplate. */
export function unplaced(lines: SourceLine[], placed: string[]): SourceLine[] {
  const texts = lines.map(({ text }) => (BOOKKEEPING.test(text) ? '' : bareWords(text)));
  const all = texts.join('');
  const isKnown = new Uint8Array(all.length);
  for (const pattern of BOILERPLATE)
    for (const { 0: text, index } of all.matchAll(pattern)) isKnown.fill(1, index, index + text.length);
  for (const text of new Set(placed.map(bareWords).filter(Boolean)))
    for (let at = all.indexOf(text); at >= 0; at = all.indexOf(text, at + text.length))
      isKnown.fill(1, at, at + text.length);
  let end = 0;
  return lines.filter((_, i) => isKnown.subarray(end, (end += texts[i]?.length ?? 0)).includes(0));
}
