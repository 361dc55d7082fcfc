import type { Shipment } from '../../model/document';
import { isServices } from '../../model/shipment';
import { destinationCode, inspectionPointOf, isPlainService } from '../../model/wawf-values';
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
export const flowOf = (shipment: Shipment): string => inspectionPointOf(shipment) + shipment.acceptancePoint;

const destinationPath = (shipment: Shipment): string =>
  isServices(shipment) && shipment.parties.service.code ? 'parties.service.code' : 'parties.shipTo.code';

export const cage = (shipment: Shipment, path: string): Fault =>
  shaped(shipment, path, /^[A-HJ-NP-Z0-9]{5}$/, 'a CAGE: 5 letters and digits, without I or O');
export const dodaac = (shipment: Shipment, path: string): Fault =>
  shaped(shipment, path, /^[A-Z0-9]{6}$/, 'a DoDAAC: 6 letters and digits');
export const extendedDodaac = (shipment: Shipment, path: string): Fault =>
  shaped(shipment, path, /^[A-Z0-9]{6,12}$/, 'a DoDAAC: 6 letters and digits, then any extension');
export const place = (shipment: Shipment, path: string): Fault =>
  shaped(shipment, path, /^[A-Z0-9]{5,12}$/, 'a CAGE or a DoDAAC');

export const codeOf = (role: string): string => `parties.${role}.code`;

export const ROUTING_EDITS: Edit[] = [
  {
    id: 'offices',
    source: comboGuide('1.11'),
    kinds: [...REPORTS, ...REQUESTS],
    inDraft: true,
    check: ({ shipment }) => [
      ...required(shipment, ['prime', 'admin', 'payOffice'].map(codeOf)),
      cage(shipment, codeOf('prime')),
      ...['admin', 'payOffice', 'issuedBy'].map((role) => dodaac(shipment, codeOf(role))),
      ...['inspection', 'lpo', 'acceptAt', 'officer', 'approver'].map((role) =>
        extendedDodaac(shipment, codeOf(role)),
      ),
    ],
  },
  {
    id: 'places',
    source: comboGuide('1.11'),
    kinds: REPORTS,
    inDraft: true,
    check: ({ shipment }) => [
      ...required(shipment, [destinationPath(shipment), 'inspectionPoint', 'acceptancePoint']),
      (isServices(shipment) ? extendedDodaac : place)(shipment, destinationPath(shipment)),
      ...['shipFrom', 'markFor'].map((role) => place(shipment, codeOf(role))),
    ],
  },
  {
    id: 'extension',
    source: comboGuide('1.11'),
    routes: FILES,
    severity: 'warning',
    check: ({ shipment }) =>
      (['shipFrom', 'shipTo', 'markFor'] as const).map((role) => {
        const { code } = shipment.parties[role];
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
    check: ({ shipment, kind, route }) => [
      shipment.shipInPlace === 'Y' &&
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
    check: ({ shipment }) => [
      ['DS', 'OS', 'OD'].includes(flowOf(shipment)) && [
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
    check: ({ shipment }) => [
      flowOf(shipment).includes('O') && [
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
    check: ({ shipment, route }) => {
      // The web form also provides for one with acceptance at another place (Receiving Report guide, 2.4).
      const isBarred =
        shipment.acceptancePoint === 'D' || (route === 'x12' && shipment.acceptancePoint === 'O');
      return [
        isBarred &&
          !isServices(shipment) &&
          shipment.parties.shipTo.code.length === 5 && [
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
    check: ({ shipment }) => {
      const [point, { code }] = [inspectionPointOf(shipment), shipment.parties.inspection];
      if (!code)
        return [
          point === 'S' && [
            codeOf('inspection'),
            'Inspect by code is missing. Inspection at source needs it.',
          ],
        ];
      const isSame = code === destinationCode(shipment);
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
    check: ({ shipment, paySystem }) => [
      paySystem === 'NAVYERP' &&
        inspectionPointOf(shipment) !== 'S' &&
        shipment.parties.inspection.code && [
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
    check: ({ shipment }) => {
      const { code } = shipment.parties.acceptAt;
      if (shipment.acceptancePoint !== 'O')
        return [code && [codeOf('acceptAt'), 'An accept-at code goes only with acceptance at "Other".']];
      return [
        ...required(shipment, [codeOf('acceptAt')]),
        code &&
          code === destinationCode(shipment) && [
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
    check: ({ shipment, kind, paySystem }) => {
      if (!shipment.parties.lpo.code)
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
    check: ({ shipment }) => {
      const chosen = (['alternateRelease', 'certificateOfConformance'] as const).filter(
        (key) => shipment[key] === 'Y',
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
          flowOf(shipment) === 'DD' && [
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
    check: ({ shipment, paySystem }) => [
      isServices(shipment) &&
        paySystem === 'EBS' && ['shipType', 'EBS does not take a receiving report for services.'],
    ],
  },
  {
    id: 'ship-date',
    source: comboGuide('1.7'),
    kinds: REPORTS,
    check: ({ shipment }) => required(shipment, ['shipped']),
  },
  {
    id: 'fob',
    source: comboGuide('1.6'),
    kinds: REPORTS,
    routes: ['x12'],
    check: ({ shipment, kind }) => [
      ...required(shipment, [!isPlainService(shipment) && 'fob']),
      COMBOS.includes(kind) &&
        shipment.fob === 'I' && ['fob', 'An 857 gives FOB as source or destination only.'],
    ],
  },
];
