import { HEADER_FIELDS } from '../../model/document/record';
import type { Field, Fields } from '../../model/fields/field';
import { RECAP_FIELDS } from '../../model/fields/form-specific';
import { LINE_FIELDS } from '../../model/fields/line';
import { PARTY_FIELDS, ROLES, M12_ROLES, usageOf, type Role } from '../../model/fields/party';
import { readValue } from '../../model/fields/read';
import { bareNumber } from '../../model/identifiers/contract';
import { quoted } from '../../model/values/text';
import { applyAddress, applyAddressPart, applyUsage } from './addresses';
import { applyBoxes } from './boxes';
import type { Apply } from './draft';
import {
  applyEmbedded,
  applyEmbeddedPartNumber,
  applySerials,
  applyToItem,
  applyUii,
  applyUiiPartNumber,
} from './items';
import { applyAcrn, applyMilstrip, applyProductId, applyRecap } from './line-lists';
import { applyContent, applyPack, applyPackSize } from './packing';
import { applyCarrier, applyTracking } from './transport';

/** Something a keyword or a column can set: a catalogue field, or a value with a syntax of its own. */
export interface Target extends Partial<Field> {
  id: string;
  caption: string;
  /** `sequence` keywords depend on the order of M12's lines, so no column can hold one. */
  scope: 'document' | 'party' | 'line' | 'item' | 'sequence';
  apply: Apply;
}

const fromFields = (
  fields: Fields,
  prefix: string,
  scope: Target['scope'],
  apply: (key: string) => Apply,
): Target[] =>
  // What only a payment request has is no column; an export carries it as a patch.
  Object.entries(fields)
    .filter(([, { forms }]) => forms?.length !== 0)
    .map(([key, field]) => ({ ...field, id: `${prefix}.${key}`, scope, apply: apply(key) }));

const applyOrder: Apply = (draft, statement) => {
  const isPiid = /^P\W*I\W*I\W*D$/i.test(statement.keyword) && statement.value;
  draft.put(draft.header, 'order', statement, isPiid ? bareNumber(statement.value) : statement.value);
  if (isPiid && !/^.{8}[FM].{4}$/.test(draft.document.order)) {
    draft.report(
      'warning',
      'order',
      statement,
      `PIID ${quoted(statement.value)} should have 13 characters, with F or M in position 9.`,
    );
  }
};

/** Under a line item, a value that differs from the shipment's is that line's own. */
const applyShared =
  (key: 'tcn' | 'project', lineKey: 'ownTcn' | 'project'): Apply =>
  (draft, statement) => {
    const line = draft.lines.at(-1);
    const shared = draft.document[key];
    if (!line || !shared || readValue(statement.value, HEADER_FIELDS[key], draft.today).value === shared)
      return draft.put(draft.header, key, statement);
    draft.put(line, lineKey, statement);
    if (statement.value)
      draft.report(
        'notice',
        `${line.path}.${lineKey}`,
        statement,
        `${statement.keyword} differs from the shipment's on line ${draft.sources.get(key)}, so it is this line item's own.`,
      );
  };

function applyToHeader(key: string): Apply {
  if (key === 'order') return applyOrder;
  if (key === 'carrier') return applyCarrier;
  if (key === 'tcn') return applyShared(key, 'ownTcn');
  if (key === 'project') return applyShared(key, 'project');
  return (draft, statement) => draft.put(draft.header, key, statement);
}

function applyToLine(key: string): Apply {
  if (key === 'clin') return (draft, statement) => void draft.startLine(statement);
  if (key === 'uiiPartNumber') return applyUiiPartNumber;
  return (draft, statement) => draft.put(draft.currentLine(statement), key, statement);
}

/** Version 2's flags. ORIG-CQA overrides DEST-CQA, whichever comes first. */
const applyOldPoint =
  (key: 'inspectionPoint' | 'acceptancePoint', point: 'S' | 'D'): Apply =>
  (draft, statement) => {
    const isSet = readValue(statement.value || 'Y', HEADER_FIELDS.draft, draft.today).value === 'Y';
    if (!isSet || (point === 'D' && draft.document[key] === 'S')) return;
    draft.put(draft.header, key, statement, point);
  };

const parties = M12_ROLES.flatMap((name): Target[] => {
  const role: Role = ROLES[name];
  const roleNames = [
    role.caption,
    ...usageOf(name).slice(0, 1),
    ...(role.headings ?? []),
    ...(role.looseHeadings ?? []),
  ];
  const parts = Object.entries(PARTY_FIELDS).map(([key, field]): Target => ({
    id: `${name}.${key}`,
    caption: `${role.caption} ${field.caption}`,
    kind: field.kind,
    scope: 'party',
    headings: roleNames.flatMap((roleName) => field.headings.map((heading) => `${roleName} ${heading}`)),
    apply: applyAddressPart(key, name),
  }));
  const help = role.codeOnly ? 'A DoDAAC.' : 'CODE\\NAME\\STREET\\CITY, ST ZIP, or the code alone.';
  const headings = [...roleNames, ...roleNames.map((roleName) => `${roleName} Address`)];
  return [
    {
      id: name,
      caption: role.caption,
      scope: 'party',
      keywords: role.keywords,
      headings,
      looseHeadings: role.looseHeadings,
      help,
      apply: applyAddress(name),
    },
    ...parts,
  ];
});

const special = (
  scope: Target['scope'],
  keywords: string[],
  caption: string,
  help: string,
  apply: Apply,
  headings?: string[],
): Target => ({
  id: keywords[0] ?? caption,
  scope,
  keywords,
  caption,
  help,
  apply,
  headings,
});

/** This column sets no field. It says how many units a price is for, and the row's price is converted by it. */
const PRICE_BASIS = 'Price basis';
const WEIGHT_UNIT = 'Weight unit';
const CUBE_UNIT = 'Cube unit';

/** By target, the column that may give its unit row by row. */
export const UNIT_COLUMNS: Readonly<Record<string, string>> = {
  'line.unitPrice': PRICE_BASIS,
  'line.weight': WEIGHT_UNIT,
  'line.unitWeight': WEIGHT_UNIT,
  'header.weight': WEIGHT_UNIT,
  'line.cube': CUBE_UNIT,
};
export const isUnitColumn = (target: string): boolean => Object.values(UNIT_COLUMNS).includes(target);

export const TARGETS: Target[] = [
  ...fromFields(HEADER_FIELDS, 'header', 'document', applyToHeader),
  special(
    'document',
    ['ORIG-CQA'],
    'Inspection at source',
    'The old form of CQA: S.',
    applyOldPoint('inspectionPoint', 'S'),
  ),
  special(
    'document',
    ['DEST-CQA'],
    'Inspection at destination',
    'The old form of CQA: D.',
    applyOldPoint('inspectionPoint', 'D'),
  ),
  special(
    'document',
    ['ORIG-ACC'],
    'Acceptance at source',
    'The old form of ACC-PT: S.',
    applyOldPoint('acceptancePoint', 'S'),
  ),
  special(
    'document',
    ['DEST-ACC'],
    'Acceptance at destination',
    'The old form of ACC-PT: D.',
    applyOldPoint('acceptancePoint', 'D'),
  ),
  special(
    'document',
    [],
    'Tracking number',
    'One, or several with commas. Its kind follows the mode.',
    applyTracking,
    [
      'Tracking',
      'Tracking No',
      'Tracking Nos',
      'Tracking Numbers',
      'Tracking ID',
      'PRO',
      'PRO No',
      'Waybill',
      'Air Waybill',
      'AWB',
    ],
  ),
  ...parties,

  ...fromFields(LINE_FIELDS, 'line', 'line', applyToLine),
  special('line', [], 'Number of boxes', 'Packs the line in that many, if it divides evenly.', applyBoxes, [
    'Boxes',
    'No of Boxes',
    'No Boxes',
    'Num Boxes',
    'Box Count',
    'Cartons',
    'No of Cartons',
    'Number of Cartons',
    'Carton Count',
    'Packages',
    'No of Packages',
    'Number of Packages',
  ]),
  special('line', [], PRICE_BASIS, 'How many the unit price is for: 100, C, M or E.', () => undefined, [
    'Per',
    'Price Per',
    'Price Unit',
    'Pricing Unit',
    'Price UOM',
    'Price Qty',
  ]),
  special('line', [], WEIGHT_UNIT, "The unit of the row's weights: LB, OZ, KG or G.", () => undefined, [
    'Weight UOM',
    'Weight UM',
    'Weight Units',
    'Wt UOM',
    'Wt Unit',
  ]),
  special('line', [], CUBE_UNIT, "The unit of the row's cube, such as FT3, IN3 or M3.", () => undefined, [
    'Cube UOM',
    'Volume UOM',
    'Volume Unit',
    'Vol UOM',
    'Vol Unit',
  ]),
  special(
    'line',
    ['ACRN'],
    'ACRN',
    'With its amount when there are several: AA $100.00. May repeat.',
    applyAcrn,
  ),
  special(
    'line',
    ['MILSTRIP'],
    'MILSTRIP',
    'With unit and quantity when there are several: W25G1U63340001 EA 10. May repeat.',
    applyMilstrip,
    ['MILSTRIP No'],
  ),
  special(
    'line',
    ['PROD-ID'],
    'Other product ID',
    'An X12 qualifier and a value: CL PURPLE. May repeat.',
    applyProductId,
  ),

  special(
    'item',
    ['UID', 'IUID'],
    'UII',
    'UII, or UII|serial. Construct 2 if the part number is in it.',
    applyUii(''),
    ['UII', 'UIIs', 'UIDs', 'Unique Item Identifier'],
  ),
  special('item', ['UID1'], 'UII, construct 1', 'UII, or UII|serial.', applyUii('UID1')),
  special(
    'item',
    ['UID2'],
    'UII, construct 2',
    'An error unless the part number is in it.',
    applyUii('UID2'),
  ),
  special('item', [], 'UII type', '', applyToItem('type'), ['UID Type']),
  special('item', [], 'Original part number', '', applyToItem('partNumber')),
  special(
    'item',
    ['SN'],
    'Serial number',
    'One, several with commas, or a range: X001 - X012. May repeat.',
    applySerials,
    ['Serial', 'Serials', 'Serial No', 'Serial Nos', 'Serial Numbers'],
  ),
  special(
    'item',
    ['EMBED'],
    'Embedded item',
    'UII | part number | description | serial, after the UID that holds it.',
    applyEmbedded,
  ),
  special(
    'sequence',
    ['EMBED-PN'],
    'Embedded part number',
    'The old way to give the part number of the EMBED lines that follow.',
    applyEmbeddedPartNumber,
  ),

  special(
    'sequence',
    ['ADR-USAGE'],
    'Address usage',
    `Whose address follows: ${M12_ROLES.map((role) => usageOf(role).join(' or ')).join(', ')}.`,
    applyUsage,
  ),
  ...fromFields(PARTY_FIELDS, 'address', 'sequence', (key) => applyAddressPart(key)),
  ...fromFields(RECAP_FIELDS, 'recap', 'sequence', applyRecap),
  special(
    'sequence',
    ['RFPALLET'],
    'Pallet',
    'Its RFID tag, or CLOSE to leave the next cases loose.',
    applyPack('pallet'),
  ),
  special('sequence', ['RFCASE'], 'Case', 'Its RFID tag.', applyPack('exterior')),
  special('sequence', ['RFUNIT'], 'Unit pack', 'Its RFID tag.', applyPack('unit')),
  special(
    'sequence',
    ['RFCLIN'],
    'Line in the container',
    'Repeat it for a multipack.',
    applyContent('clin'),
  ),
  special('sequence', ['RFQTY'], 'Quantity in the container', '', applyContent('quantity')),
  special('sequence', ['RFUID'], 'UII in the container', 'May repeat.', applyContent('ids')),
  special('sequence', ['CASE-WT'], 'Case weight (lb)', '', applyPackSize('exterior', 'weight')),
  special('sequence', ['CASE-CUBE'], 'Case cube (cu ft)', '', applyPackSize('exterior', 'cube')),
  special('sequence', ['PALLET-WT'], 'Pallet weight (lb)', '', applyPackSize('pallet', 'weight')),
  special(
    'sequence',
    ['PALLET-CU', 'PALLET-CUBE'],
    'Pallet cube (cu ft)',
    '',
    applyPackSize('pallet', 'cube'),
  ),
];

export const TARGET_BY_ID = new Map(TARGETS.map((target) => [target.id, target]));
