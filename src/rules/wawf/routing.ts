import type { ContractDocument } from '../../model/document/record';
import { inspectionPointOf, isServices } from '../../model/shipping/shipment';
import { destinationCode, isPlainService } from '../../model/wawf/sent-values';
import {
  COMBOS,
  FILES,
  REPORTS,
  REQUESTS,
  comboGuide,
  reportGuide,
  required,
  shaped,
  systemName,
  type Edit,
  type Fault,
} from './edit';

/** Inspection and acceptance, as `SD`. */
export const flowOf = (document: ContractDocument): string =>
  inspectionPointOf(document) + document.acceptancePoint;

const destinationPath = (document: ContractDocument): string =>
  isServices(document) && document.parties.service.code ? 'parties.service.code' : 'parties.shipTo.code';

export const cage = (document: ContractDocument, path: string): Fault =>
  shaped(document, path, /^[A-HJ-NP-Z0-9]{5}$/, 'a CAGE: 5 letters and digits, without I or O');
export const dodaac = (document: ContractDocument, path: string): Fault =>
  shaped(document, path, /^[A-Z0-9]{6}$/, 'a DoDAAC: 6 letters and digits');
export const extendedDodaac = (document: ContractDocument, path: string): Fault =>
  shaped(document, path, /^[A-Z0-9]{6,12}$/, 'a DoDAAC: 6 letters and digits, then any extension');
export const place = (document: ContractDocument, path: string): Fault =>
  shaped(document, path, /^[A-Z0-9]{5,12}$/, 'a CAGE or a DoDAAC');

export const codeOf = (role: string): string => `parties.${role}.code`;

export const ROUTING_EDITS: Edit[] = [
  {
    id: 'offices',
    source: comboGuide('1.11'),
    kinds: [...REPORTS, ...REQUESTS],
    inDraft: true,
    check: ({ document }) => [
      ...required(document, ['prime', 'admin', 'payOffice'].map(codeOf)),
      cage(document, codeOf('prime')),
      ...['admin', 'payOffice', 'issuedBy'].map((role) => dodaac(document, codeOf(role))),
      ...['inspection', 'lpo', 'acceptAt', 'officer', 'approver'].map((role) =>
        extendedDodaac(document, codeOf(role)),
      ),
    ],
  },
  {
    id: 'places',
    source: comboGuide('1.11'),
    kinds: REPORTS,
    inDraft: true,
    check: ({ document }) => [
      ...required(document, [destinationPath(document), 'inspectionPoint', 'acceptancePoint']),
      (isServices(document) ? extendedDodaac : place)(document, destinationPath(document)),
      ...['shipFrom', 'markFor'].map((role) => place(document, codeOf(role))),
    ],
  },
  {
    id: 'extension',
    source: comboGuide('1.11'),
    routes: FILES,
    severity: 'warning',
    check: ({ document }) =>
      (['shipFrom', 'shipTo', 'markFor'] as const).map((role) => {
        const { code } = document.parties[role];
        return (
          /^\d.{6}/.test(code) && [
            codeOf(role),
            `${code} goes as the DoDAAC ${code.slice(0, 6)} with an extension. If it is a CAGE, give its 5 characters alone.`,
          ]
        );
      }),
  },
  {
    id: 'in-place-left-out',
    source: comboGuide('1.11'),
    kinds: REPORTS,
    routes: FILES,
    severity: 'warning',
    check: ({ document, kind, route }) => [
      document.shipInPlace === 'Y' &&
        (kind !== 'report' || route === 'udf') && [
          'shipInPlace',
          'This file has no mark for a shipment in place. Say so in the comments.',
        ],
    ],
  },
  {
    id: 'flow',
    source: reportGuide('1.3'),
    kinds: REPORTS,
    inDraft: true,
    check: ({ document }) => [
      ['DS', 'OS', 'OD'].includes(flowOf(document)) && [
        'acceptancePoint',
        'WAWF does not take this pair of points: acceptance cannot come before inspection. Check both against the contract.',
      ],
    ],
  },
  {
    id: 'reparables-flow',
    source: comboGuide('1.16'),
    kinds: ['reparables'],
    inDraft: true,
    check: ({ document }) => [
      flowOf(document).includes('O') && [
        'acceptancePoint',
        'A reparables combo is inspected and accepted at source or destination only.',
      ],
    ],
  },
  {
    id: 'cage-ship-to',
    source: comboGuide('1.11'),
    kinds: REPORTS,
    inDraft: true,
    check: ({ document, route }) => {
      // The web form also allows a CAGE as ship-to with acceptance at another place (Receiving Report guide, 2.4).
      const isBarred =
        document.acceptancePoint === 'D' || (route === 'x12' && document.acceptancePoint === 'O');
      return [
        isBarred &&
          !isServices(document) &&
          document.parties.shipTo.code.length === 5 && [
            codeOf('shipTo'),
            'A CAGE may be the ship-to only with inspection and acceptance at source.',
          ],
      ];
    },
  },
  {
    id: 'inspect-by',
    source: reportGuide('2.4'),
    kinds: REPORTS,
    inDraft: true,
    check: ({ document }) => {
      const point = inspectionPointOf(document);
      const { code } = document.parties.inspection;
      if (!code)
        return [
          point === 'S' && [
            codeOf('inspection'),
            'Inspect by code is missing. Inspection at source needs it.',
          ],
        ];
      const isSame = code === destinationCode(document);
      if (point === 'D')
        return [
          !isSame && [
            codeOf('inspection'),
            'With inspection at destination, the inspect-by code must be blank or the same as the ship-to.',
          ],
        ];
      return [
        point &&
          isSame && [
            codeOf('inspection'),
            'Unless inspection is at destination, the inspect-by code must differ from the ship-to.',
          ],
      ];
    },
  },
  {
    id: 'navy-inspect-by',
    source: reportGuide('2.3'),
    kinds: REPORTS,
    severity: 'warning',
    check: ({ document, paySystem }) => [
      paySystem === 'NAVYERP' &&
        inspectionPointOf(document) !== 'S' &&
        document.parties.inspection.code && [
          codeOf('inspection'),
          'If the ship-to is a Navy ERP location too, the inspect-by code must be blank unless inspection is at source.',
        ],
    ],
  },
  {
    id: 'accept-by',
    source: reportGuide('2.4'),
    kinds: REPORTS,
    inDraft: true,
    check: ({ document }) => {
      const { code } = document.parties.acceptAt;
      if (document.acceptancePoint !== 'O')
        return [code && [codeOf('acceptAt'), 'An accept-at code goes only with acceptance at "Other".']];
      return [
        ...required(document, [codeOf('acceptAt')]),
        code &&
          code === destinationCode(document) && [
            codeOf('acceptAt'),
            'The accept-at code must differ from the ship-to.',
          ],
      ];
    },
  },
  {
    id: 'lpo',
    source: reportGuide('2.3'),
    kinds: [...REPORTS, 'financing', 'credit', 'voucher'],
    inDraft: true,
    check: ({ document, kind, paySystem }) => {
      if (!document.parties.lpo.code)
        return [
          paySystem === 'ONEPAY' &&
            kind !== 'financing' && [codeOf('lpo'), 'One Pay needs the local processing office (LPO).'],
        ];
      const isAllowed = !paySystem || ['ONEPAY', 'CAPS', 'IAPS'].includes(paySystem);
      return [
        !isAllowed && [
          codeOf('lpo'),
          `${systemName(paySystem)} does not allow a local processing office. Take it out.`,
        ],
      ];
    },
  },
  {
    id: 'release',
    source: reportGuide('2.5'),
    kinds: REPORTS,
    check: ({ document }) => {
      const chosen = (['alternateRelease', 'certificateOfConformance'] as const).filter(
        (key) => document[key] === 'Y',
      );
      if (chosen.length > 1)
        return [
          [
            'alternateRelease',
            'Choose the alternative release procedure or the certificate of conformance, not both.',
          ],
        ];
      return chosen.map(
        (key) =>
          flowOf(document) === 'DD' && [
            key,
            'This is not available when inspection and acceptance are both at destination.',
          ],
      );
    },
  },
  {
    id: 'services',
    source: comboGuide('1.11'),
    kinds: REPORTS,
    inDraft: true,
    check: ({ document, paySystem }) => [
      isServices(document) &&
        paySystem === 'EBS' && ['shipType', 'EBS does not take a receiving report for services.'],
    ],
  },
  {
    id: 'ship-date',
    source: comboGuide('1.7'),
    kinds: REPORTS,
    check: ({ document }) => required(document, ['shipped']),
  },
  {
    id: 'fob',
    source: comboGuide('1.6'),
    kinds: REPORTS,
    routes: ['x12'],
    check: ({ document, kind }) => [
      ...required(document, [!isPlainService(document) && 'fob']),
      COMBOS.includes(kind) &&
        document.fob === 'I' && ['fob', 'An 857 gives FOB as source or destination only.'],
    ],
  },
];
