import { ROLES } from '../../model/fields/party';
import { itemsOf, uiiCount } from '../../model/shipping/items';
import { taggedPacking } from '../../model/shipping/packing/tagged';
import { isServices } from '../../model/shipping/shipment';
import { decimal, sum } from '../../model/values/decimal';
import { quoted } from '../../model/values/text';
import { addressFault, addressedRoles, uncodedRoles } from '../../model/wawf/addresses';
import { cdrlFilesOf, isCdrl, systemIdsOf } from '../../model/wawf/attachments';
import { batchesOf, isPlainService } from '../../model/wawf/sent-values';
import { transferOf } from '../../model/wawf/transfer';
import { webDocumentOf } from '../../model/wawf/web-document';
import { x12Unit } from '../../model/wawf/x12-codes';
import {
  REPORTS,
  SHIPMENTS,
  comboGuide,
  eachLine,
  propertyGuide,
  reportGuide,
  required,
  shaped,
  sized,
  systemName,
  within,
  type Edit,
  type Fault,
} from './edit';
import { cage, dodaac, place } from './routing';

/** The checks of what few shipments have. */
export const RARE_EDITS: Edit[] = [
  {
    id: 'cdrl',
    source: comboGuide('1.22'),
    kinds: REPORTS,
    check: eachLine(({ document, line, at, name, paySystem }): Fault[] => {
      if (!isCdrl(line))
        return [
          systemIdsOf(line).length && [
            `${at}.${line.systemId ? 'systemId' : 'secondSystemId'}`,
            `A system ID goes only on a CDRL line, and ${name} is not marked as one.`,
          ],
        ];
      const unit = isPlainService(document) ? 'LO' : 'EA';
      return [
        (paySystem === 'EBS' || paySystem === 'ONEPAY') && [
          `${at}.isCdrl`,
          `${systemName(paySystem)} does not take a CDRL line.`,
        ],
        shaped(document, `${at}.clin`, /^[A-Z][A-Z0-9]{3}$/, 'an exhibit line, such as A001, for a CDRL'),
        shaped(document, `${at}.quantity`, /^1$/, '1 for a CDRL'),
        line.unit &&
          x12Unit(line) !== unit && [`${at}.unit`, `The unit of ${name} must be ${unit} for a CDRL.`],
        ...required(document, [`${at}.systemId`]),
        itemsOf(line).length && [
          `${at}.items`,
          `A CDRL has no UIIs or serial numbers, and ${name} has some.`,
        ],
        cdrlFilesOf(line, document).length !== 1 && [
          'attachments',
          `A CDRL needs exactly one file. Attach it, and put ${line.clin} beside it as its CDRL line.`,
        ],
      ];
    }),
  },
  {
    id: 'cdrl-file',
    source: comboGuide('1.25'),
    kinds: SHIPMENTS,
    check: ({ document: { attachments, lines }, route }) =>
      attachments.flatMap(({ cdrlLine, name }, i): Fault[] =>
        cdrlLine
          ? [
              !lines.some((line) => isCdrl(line) && line.clin === cdrlLine) && [
                `attachments.${i}.cdrlLine`,
                `Attachment ${quoted(name)} is for ${cdrlLine}, which is not a CDRL line here.`,
              ],
              route === 'x12' &&
                name.length > 22 && [
                  `attachments.${i}.name`,
                  `A CDRL's file name may have 22 characters. Shorten ${quoted(name)}.`,
                ],
            ]
          : [],
      ),
  },
  {
    id: 'type-designation',
    source: reportGuide('2.11'),
    kinds: SHIPMENTS,
    check: eachLine(({ document, line, at }) => [
      ...required(document, [
        line.designation && `${at}.designationMethod`,
        line.designationMethod && `${at}.designation`,
      ]),
      within(document, `${at}.designation`, 80),
    ]),
  },
  {
    id: 'current-part',
    source: propertyGuide('1.8'),
    kinds: ['property'],
    inDraft: true,
    check: eachLine(({ document, line, at }) => {
      const keys = ['currentPartNumber', 'currentPartCost', 'currentPartDate'] as const;
      return keys.some((key) => line[key]) && uiiCount(line) && !transferOf(document).isReceipt
        ? [
            ...required(
              document,
              keys.map((key) => `${at}.${key}`),
            ),
            sized(document, `${at}.currentPartCost`, [9, 6]),
            within(document, `${at}.currentPartNumber`, 32),
          ]
        : [];
    }),
  },
  {
    id: 'batches',
    source: reportGuide('2.16'),
    kinds: REPORTS,
    check: eachLine(({ document, line, at, name }) => {
      const total = sum(batchesOf(line, document).map(({ quantity }) => decimal(quantity)));
      return [
        ...line.batches.flatMap((_, j) => [
          ...required(document, [
            `${at}.batches.${j}.lot`,
            line.batches.length > 1 && `${at}.batches.${j}.quantity`,
          ]),
          within(document, `${at}.batches.${j}.lot`, 20),
          cage(document, `${at}.batches.${j}.manufacturer`),
        ]),
        line.batches.length &&
          line.quantity &&
          decimal(line.quantity)?.eq(total) === false && [
            `${at}.batches`,
            `The batches of ${name} add up to ${total.toFixed()}, and its quantity is ${line.quantity}.`,
          ],
      ];
    }),
  },
  {
    id: 'rejected-items',
    source: propertyGuide('1.13'),
    kinds: SHIPMENTS,
    inDraft: true,
    check: eachLine(({ document, line, at, name, kind }) => {
      const index = line.items.findIndex(({ isRejected }) => isRejected === 'Y');
      return [
        index >= 0 &&
          !(kind === 'property' && transferOf(document).isAnswer) && [
            `${at}.items.${index}.isRejected`,
            `An item of ${name} is marked as rejected. Only the receipt of a shipment that is in WAWF can reject one.`,
          ],
      ];
    }),
  },
  {
    id: 'all-rejected',
    source: propertyGuide('1.13'),
    kinds: ['property'],
    severity: 'warning',
    check: ({ document }) => {
      const items = document.lines.flatMap(itemsOf);
      return [
        items.length &&
          items.every(({ isRejected }) => isRejected === 'Y') && [
            'lines',
            'Every item is rejected, so WAWF returns the whole document to the shipper.',
          ],
      ];
    },
  },
  {
    id: 'property-parties',
    source: comboGuide('1.11'),
    kinds: SHIPMENTS,
    inDraft: true,
    check: ({ document }) => [
      ...['programManager', 'gainingProgramManager'].map((key) => dodaac(document, key)),
      ...['contractorManager', 'gainingContractorManager'].map((key) => place(document, key)),
      ...['propertyShipFrom', 'propertyShipTo'].map((key) =>
        shaped(document, key, /^[A-Z0-9]{5,6}$/, 'a CAGE or a DoDAAC'),
      ),
    ],
  },
  {
    id: 'address-sent',
    source: comboGuide('1.11'),
    kinds: SHIPMENTS,
    routes: ['x12'],
    severity: 'warning',
    check: ({ document, kind }) =>
      addressedRoles(document, kind === 'property').map((role) => {
        const [key, fault] = addressFault(document.parties[role]) ?? [];
        return (
          fault && [
            `parties.${role}.${key}`,
            `The address of ${ROLES[role].caption} ${fault}, so only its code is sent.`,
          ]
        );
      }),
  },
  {
    id: 'address-without-code',
    source: comboGuide('1.11'),
    kinds: SHIPMENTS,
    routes: ['x12', 'web'],
    severity: 'warning',
    check: ({ document, kind }) =>
      uncodedRoles(document, kind === 'property').map((role) => [
        `parties.${role}.code`,
        `The address of ${ROLES[role].caption} is not sent: WAWF takes one only with its code.`,
      ]),
  },
  {
    id: 'pack-update',
    source: reportGuide('2.24'),
    kinds: REPORTS,
    routes: ['web'],
    severity: 'notice',
    check: ({ document }) => [
      webDocumentOf(document) === 'PACK' && [
        'wawfDocument',
        'A pack update adds only packing, transport data and comments. The lines, attachments and all else stay as WAWF has them.',
      ],
    ],
  },
  {
    id: 'second-mark-for',
    source: reportGuide('2.9'),
    kinds: REPORTS,
    inDraft: true,
    check: ({ document }) => [within(document, 'markForSecondary', 2000)],
  },
  {
    id: 'web-document',
    source: reportGuide('2.2'),
    kinds: REPORTS,
    routes: ['web'],
    severity: 'warning',
    check: ({ document }) => {
      const type = webDocumentOf(document);
      const hasTransport =
        document.billOfLading || document.carrier || document.tcn || document.tracking.length;
      return [
        type === 'TWO_IN_ONE' &&
          !isServices(document) && [
            'twoInOne',
            'A 2-in-1 is for services only, and this document is for goods.',
          ],
        type !== 'TWO_IN_ONE' &&
          document.twoInOne === 'Y' && [
            'twoInOne',
            'Another document is chosen under WAWF, so this sheet is not a 2-in-1.',
          ],
        type === 'TWO_IN_ONE' &&
          document.lines.some(uiiCount) && ['twoInOne', 'A 2-in-1 has no place for UIIs. Use the combo.'],
        type === 'PACK' &&
          !hasTransport &&
          !taggedPacking({ ...document, rfid: '' }).packages.length && [
            'wawfDocument',
            'There is nothing to add: no container has an RFID tag, and there is no transport data.',
          ],
      ];
    },
  },
];
