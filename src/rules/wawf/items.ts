import { decimal } from '../../model/values/decimal';
import { itemsOf, needsUiis, uiiCount, uiiPartsOf } from '../../model/shipping/items';
import { allPackages, taggedPacking } from '../../model/shipping/packing/tagged';
import { tallyPacking } from '../../model/shipping/packing/tally';
import { lineName } from '../../model/document/paths';
import { isLot, isServices, isZeroLot } from '../../model/shipping/shipment';
import { counted, quoted } from '../../model/values/text';
import { transferOf } from '../../model/wawf/transfer';
import { isInvoiceOnly, webDocumentOf } from '../../model/wawf/web-document';
import {
  COMBOS,
  FILES,
  REPORTS,
  SHIPMENTS,
  comboGuide,
  eachLine,
  movesRepairs,
  propertyGuide,
  reportGuide,
  type Edit,
  type Fault,
  type Submission,
} from './edit';

const isPackingSent = ({ document, kind }: Submission): boolean =>
  kind === 'report' || (kind === 'property' && !transferOf(document).isReceipt);

function packingFaults({ document }: Submission): Fault[] {
  const { packages, loads } = taggedPacking(document);
  if (!packages.length)
    return [
      document.rfid === 'I' && ['rfid', 'RFID data is marked as included, but no container has a tag.'],
    ];
  const untagged = loads[0] && lineName(document, loads[0].lineIndex);
  return [
    untagged && [
      'packs',
      `Once one container has an RFID tag, WAWF wants everything under a tag, and some of ${untagged} is not. Tag its box, or set RFID data to None.`,
    ],
    ...tallyPacking(document).flatMap(({ lineIndex, remaining }): Fault[] => [
      remaining.gt(0) && [
        'packs',
        `WAWF wants every unit packed, and ${remaining.toFixed()} of ${lineName(document, lineIndex)} is not.`,
      ],
    ]),
    ...allPackages(packages).flatMap(({ path, depth, quantities, inner }): Fault[] => [
      depth > 5 && [`${path}.tag`, 'WAWF takes tagged containers five deep.'],
      !quantities.size &&
        !inner.length && [`${path}.tag`, 'This tagged container is empty. Fill it or remove it.'],
      quantities.size > 500 && [`${path}.tag`, 'WAWF takes 500 lines in one container.'],
    ]),
  ];
}

/** The shape of each type of UII, and repeats, are checked for every output: see `rules/items.ts`. */
export const ITEM_EDITS: Edit[] = [
  {
    id: 'uii-count',
    source: propertyGuide('1.6'),
    kinds: SHIPMENTS,
    check: eachLine((place) => {
      const { line, at, name, kind } = place;
      const key = isZeroLot(line) ? 'actualQuantity' : 'quantity';
      const count = kind === 'property' ? itemsOf(line).length : uiiCount(line);
      const quantity = decimal(line[key]);
      // A repair is billed by its own quantity, and a lot may hold any number of items.
      const isCounted = !movesRepairs(place) && (key === 'actualQuantity' || !isLot(line));
      return [
        isCounted &&
          count &&
          quantity &&
          !quantity.eq(count) && [
            `${at}.${key}`,
            `WAWF wants one UII for each unit: ${name} has ${counted(count, 'item')} for a quantity of ${line[key]}.`,
          ],
        !uiiCount(line) &&
          line.uiisRequired === 'YES' && [
            `${at}.items`,
            `UIIs are required on ${name}, and it has none yet.`,
          ],
      ];
    }),
  },
  {
    id: 'uii-price',
    source: propertyGuide('1.8'),
    kinds: ['report', 'combo'],
    check: eachLine(({ line, at, name }) => [
      uiiCount(line) &&
        !decimal(line.unitPrice)?.gt(0) && [
          `${at}.unitPrice`,
          `The items of ${name} have UIIs, so their unit price must be above zero.`,
        ],
    ]),
  },
  {
    id: 'uii-needed',
    source: 'DFARS 252.211-7003',
    kinds: ['report', 'combo'],
    severity: 'warning',
    check: eachLine(({ document, line, at, name }) => [
      !isServices(document) &&
        needsUiis(line) && [
          `${at}.items`,
          `At $5,000 or more each, the items of ${name} need UIIs. If the contract exempts them, set "UIIs required" to Exempt.`,
        ],
    ]),
  },
  {
    id: 'uii-header',
    source: reportGuide('2.13'),
    kinds: SHIPMENTS,
    inDraft: true,
    check: eachLine(({ document, line, at }) => {
      const mayBreak = line.lot.length > 20 || (line.uiiPartNumber || line.partNumber).length > 32;
      return line.items.flatMap((item, j): Fault[] => {
        if (!item.uii || !(mayBreak || /^\d/.test(item.uii) || item.partNumber.length > 32)) return [];
        const { lot, agency, enterprise } = uiiPartsOf(item, line, document);
        const fault =
          (lot.length > 20 && 'a lot number of more than 20 characters') ||
          (agency &&
            (item.partNumber || line.uiiPartNumber || line.partNumber).length > 32 &&
            'a part number of more than 32 characters') ||
          (/^\d$/.test(agency) &&
            ![9, 13].includes(enterprise.length) &&
            'a GS1 company prefix that is not 9 or 13 digits');
        return [
          fault && [
            `${at}.items.${j}.uii`,
            `UII ${quoted(item.uii)} has ${fault}, which WAWF does not take.`,
          ],
        ];
      });
    }),
  },
  {
    id: 'embedded-left-out',
    source: comboGuide('1'),
    kinds: SHIPMENTS,
    routes: FILES,
    severity: 'warning',
    check: eachLine(({ line, at, name }) => [
      line.items.some(({ embedded }) => embedded.length) && [
        `${at}.items`,
        `This file cannot carry the embedded UIIs of ${name}. Send it as a draft and add them in WAWF from the copy sheet.`,
      ],
    ]),
  },
  {
    id: 'embedded-without-parent',
    source: reportGuide('2.13'),
    kinds: SHIPMENTS,
    routes: ['web'],
    severity: 'warning',
    check: eachLine(({ line, at, name }) => [
      line.items.some(({ uii, embedded }) => !uii && embedded.length) && [
        `${at}.items`,
        `An item of ${name} has no UII of its own, so the UIIs embedded in it are not sent.`,
      ],
    ]),
  },
  {
    id: 'packing',
    source: reportGuide('2.24'),
    kinds: SHIPMENTS,
    check: (submission) => {
      const { document, kind, route } = submission;
      if (route !== 'web') return isPackingSent(submission) ? packingFaults(submission) : [];
      if (kind === 'property') return packingFaults(submission);
      // A pack update lists the packing that the report put off.
      if (webDocumentOf(document) === 'PACK')
        return packingFaults({ ...submission, document: { ...document, rfid: '' } });
      return isInvoiceOnly(document) ? [] : packingFaults(submission);
    },
  },
  {
    id: 'packing-left-out',
    source: comboGuide('1'),
    kinds: [...COMBOS, 'property'],
    routes: FILES,
    severity: 'warning',
    check: (submission) => [
      !isPackingSent(submission) &&
        (submission.document.packs.length || submission.document.rfid) &&
        submission.document.rfid !== 'N' && [
          'rfid',
          'This file cannot carry packing or RFID tags. If the contract asks for them, use the 856 or the copy sheet; if not, set RFID data to None.',
        ],
    ],
  },
  {
    id: 'packing-untagged',
    source: propertyGuide('1.23'),
    kinds: SHIPMENTS,
    severity: 'notice',
    check: (submission) => {
      const { document } = submission;
      return [
        isPackingSent(submission) &&
          document.packs.length &&
          !document.rfid &&
          !taggedPacking(document).packages.length && [
            '',
            'WAWF knows a container by its RFID tag. These have none, so the packing is not sent.',
          ],
      ];
    },
  },
  {
    id: 'conditions-left-out',
    source: comboGuide('1.3'),
    kinds: REPORTS.filter((kind) => kind !== 'reparables'),
    routes: FILES,
    severity: 'warning',
    check: eachLine(({ line, at, name }) => [
      line.items.some(({ condition }) => condition) && [
        `${at}.items`,
        `The items' condition codes on ${name} are sent only in a property transfer or a reparables combo.`,
      ],
    ]),
  },
];
