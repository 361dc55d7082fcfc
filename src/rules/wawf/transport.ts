import { isDcmaAdministered } from '../../model/wawf/billing';
import { MODES } from '../../model/codes/modes';
import { HANDLING, HAZARDOUS_HANDLING } from '../../model/codes/transport';
import { x12Mode } from '../../model/wawf/x12-codes';
import { decimal } from '../../model/values/decimal';
import { isTcn } from '../../model/identifiers/tcn';
import { grossWeight } from '../../model/shipping/packing/totals';
import { isFastPay, isServices, hasNoGoods } from '../../model/shipping/shipment';
import { documentTcn, tcnPaths } from '../../model/shipping/tcns';
import { lookUp, quoted } from '../../model/values/text';
import { transferOf } from '../../model/wawf/transfer';
import { handlingCodes } from '../../model/wawf/sent-values';
import {
  REPORTS,
  SHIPMENTS,
  comboGuide,
  eachLine,
  propertyGuide,
  reportGuide,
  required,
  shaped,
  within,
  type Edit,
} from './edit';
import { flowOf } from './routing';

const ALL: Edit[] = [
  {
    id: 'later-left-out',
    source: comboGuide('1.2'),
    kinds: REPORTS,
    routes: ['x12'],
    severity: 'warning',
    check: ({ document, purpose }) => [
      purpose === 'replace' &&
        (document.transportLater === 'Y' || document.rfid === 'L') && [
          document.rfid === 'L' ? 'rfid' : 'transportLater',
          'A replacement cannot also say that data follows later, so that is not sent.',
        ],
    ],
  },
  {
    id: 'tcn',
    source: reportGuide('2.5'),
    kinds: SHIPMENTS,
    inDraft: true,
    check: ({ document }) =>
      [...tcnPaths(document)].map(
        ([tcn, path]) =>
          !isTcn(tcn) && [
            path,
            `TCN ${quoted(tcn)} must be 17 letters and digits, with a letter other than I or O in position 16.`,
          ],
      ),
  },
  {
    id: 'several-tcns',
    source: comboGuide('1.8'),
    kinds: SHIPMENTS,
    severity: 'notice',
    check: ({ document }) => [
      tcnPaths(document).size > 1 && [
        'tcn',
        `WAWF takes one TCN for a shipment, so ${documentTcn(document)} leads. A line's own is in its description.`,
      ],
    ],
  },
  {
    id: 'transport-codes',
    source: comboGuide('1.8'),
    kinds: SHIPMENTS,
    inDraft: true,
    check: ({ document }) => [
      within(document, 'billOfLading', 30),
      shaped(document, 'carrier', /^[A-Z0-9]{2,4}$/, '2 to 4 letters'),
      shaped(document, 'containerCode', /^\d{18}$/, '18 digits'),
      shaped(document, 'accountCode', /^[A-Z0-9]{4}$/, '4 letters and digits'),
      shaped(document, 'wawfMode', /^[A-Z0-9]{1,2}$/, '1 or 2 letters or digits'),
    ],
  },
  {
    id: 'weight-and-cube',
    source: reportGuide('2.5'),
    kinds: SHIPMENTS,
    inDraft: true,
    check: ({ document }) => [
      decimal(grossWeight(document))?.gt(999_999) && [
        !document.weight && document.totalWeight ? 'totalWeight' : 'weight',
        'WAWF takes a weight of up to 6 digits.',
      ],
      decimal(document.cube)?.gt(99_999_999) && ['cube', 'WAWF takes a cube of up to 8 digits.'],
    ],
  },
  {
    id: 'weight-needed',
    source: 'DFARS F-301',
    kinds: REPORTS,
    severity: 'warning',
    check: ({ document }) => [
      (document.fmsCase || (isDcmaAdministered(document) && !isFastPay(document))) &&
        !isServices(document) &&
        !hasNoGoods(document) &&
        !grossWeight(document) && [
          'weight',
          `The gross weight is missing, and ${document.fmsCase ? 'an FMS' : 'a DCMA-administered'} shipment must state it.`,
        ],
    ],
  },
  {
    id: 'tracking',
    source: comboGuide('1.8'),
    kinds: SHIPMENTS,
    inDraft: true,
    check: ({ document }) =>
      document.tracking.flatMap(({ type }, i) => [
        ...required(document, [`tracking.${i}.type`, `tracking.${i}.number`]),
        type === 'XY' &&
          !document.tracking[i]?.description && [
            `tracking.${i}.description`,
            'Say what kind of tracking number this other one is.',
          ],
        within(document, `tracking.${i}.number`, 30),
        within(document, `tracking.${i}.description`, 30),
      ]),
  },
  {
    id: 'mode-converted',
    source: comboGuide('1.5'),
    kinds: SHIPMENTS,
    severity: 'notice',
    check: ({ document }) => [
      !document.wawfMode &&
        x12Mode(document) && [
          'wawfMode',
          `Mode ${document.mode} (${lookUp(MODES, document.mode)?.name}) is method ${x12Mode(document)} in WAWF. To send another, set "Mode for WAWF".`,
        ],
    ],
  },
  {
    id: 'mode-left-out',
    source: comboGuide('1.5'),
    kinds: SHIPMENTS,
    severity: 'warning',
    check: ({ document }) => [
      document.mode &&
        !x12Mode(document) && [
          'wawfMode',
          `Mode ${quoted(document.mode)} has no method code in WAWF, so it is not sent. Set "Mode for WAWF".`,
        ],
    ],
  },
  {
    id: 'carrier-or-mode',
    source: propertyGuide('1.12'),
    kinds: SHIPMENTS,
    routes: ['x12', 'web'],
    inDraft: true,
    check: ({ document }) => [
      (document.billOfLading || document.tracking.length) &&
        !document.carrier &&
        !x12Mode(document) && [
          'carrier',
          "A bill of lading or tracking number needs the mode of shipment or the carrier's SCAC.",
        ],
    ],
  },
  {
    id: 'handling',
    source: comboGuide('1.24'),
    kinds: REPORTS,
    inDraft: true,
    check: eachLine(({ document, line, at, name }) => {
      const codes = handlingCodes(line);
      return [
        ...codes.map(
          (code) =>
            !lookUp(HANDLING, code) &&
            ([`${at}.handling`, `${quoted(code)} on ${name} is not one of WAWF's handling codes.`] as const),
        ),
        codes.length > 3 && [
          `${at}.handling`,
          `WAWF takes three handling codes, and ${name} has ${codes.length}.`,
        ],
        ...required(document, [codes.includes('MOT') && `${at}.otherHandling`]),
        within(document, `${at}.otherHandling`, 80),
      ];
    }),
  },
  {
    id: 'fms-case',
    source: comboGuide('1.8'),
    kinds: REPORTS,
    inDraft: true,
    check: ({ document }) => [
      shaped(document, 'fmsCase', /^[A-Z0-9]{2,4}-[A-Z]-[A-Z0-9]{3}$/, 'like AT-D-AAB, with its dashes'),
    ],
  },
  {
    id: 'fms-flow',
    source: reportGuide('1.3'),
    kinds: REPORTS,
    inDraft: true,
    check: ({ document }) => [
      document.fmsCase &&
        flowOf(document).endsWith('D') &&
        document.acceptancePoint && [
          'acceptancePoint',
          'An FMS shipment is accepted at source or at "Other", never at destination.',
        ],
    ],
  },
  {
    id: 'fms-milstrip',
    source: reportGuide('2.6'),
    kinds: REPORTS,
    severity: 'warning',
    check: eachLine(({ document: { fmsCase }, line, at, name }) => {
      const [, country, agency] = /^(\w\w)-(\w)-/.exec(fmsCase) ?? [];
      if (!country) return [];
      if (!line.milstrips.length)
        return [
          !line.purchaseRequest && [
            `${at}.milstrips`,
            `An FMS line should give its MILSTRIP or purchase request, and ${name} has neither.`,
          ],
        ];
      return line.milstrips.map(
        ({ number }, j) =>
          !(number.startsWith(`${agency}${country}`) && number.length >= 14) && [
            `${at}.milstrips.${j}.number`,
            `A MILSTRIP of case ${fmsCase} has 14 or 15 characters and starts with ${agency}${country}. ${quoted(number)} does not.`,
          ],
      );
    }),
  },
  {
    id: 'fms-hazard',
    source: reportGuide('2.11'),
    kinds: REPORTS,
    check: eachLine(({ document, line, name }) => [
      document.fmsCase &&
        !document.attachments.length &&
        handlingCodes(line).some((code) => HAZARDOUS_HANDLING.includes(code)) && [
          'attachments',
          `The handling code of ${name} marks a hazard, so this FMS shipment needs an attachment.`,
        ],
    ]),
  },
];

/** The receipt of a shipment that is in WAWF already says nothing of its transport in a file. */
export const TRANSPORT_EDITS: Edit[] = ALL.map((edit) => ({
  ...edit,
  check: (submission) =>
    submission.kind === 'property' && submission.route !== 'web' && transferOf(submission.document).isAnswer
      ? []
      : edit.check(submission),
}));
