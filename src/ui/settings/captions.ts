import { RESOLUTIONS, type KindId } from '../../model/marking/printers';
import type { Settings } from '../../model/settings';

type PrinterSetting = 'labelStock' | 'markStock' | 'isTurned' | 'offsetX' | 'offsetY' | 'printers';

/** The settings that are one plain input each. */
export type SettingName = Exclude<
  keyof Settings,
  'udfLayout' | 'skippedParts' | 'usesBrowserPrint' | 'zebras' | PrinterSetting
>;

export const KIND_CAPTIONS: Record<KindId, string> = {
  'unit-labels': 'Unit labels',
  'intermediate-labels': 'Intermediate labels',
  'exterior-labels': 'Exterior labels',
  'pallet-labels': 'Pallet labels',
  'shipping-labels': 'Shipping labels',
  'serial-lists': 'Serial and UII lists',
  'iuid-marks': 'IUID item marks',
};

export interface SettingCaption {
  caption: string;
  help?: string;
  /** It may hold spaces. */
  isWords?: boolean;
  shape?: [pattern: RegExp, rule: string];
  /** Value and name. */
  choices?: [string | number | boolean, string][];
}

export const COMPANY_SETTINGS: SettingName[] = [
  'companyCode',
  'companyName',
  'companyStreet',
  'companyCity',
  'companyState',
  'companyPostal',
  'shipmentPrefix',
];

export const SETTING_CAPTIONS: Record<SettingName, SettingCaption> = {
  companyCode: {
    caption: 'CAGE',
    shape: [/^[A-HJ-NP-Z0-9]{5}$/i, 'A CAGE is 5 letters and digits, without I or O.'],
  },
  companyName: { caption: 'Company name', isWords: true },
  companyStreet: { caption: 'Street', isWords: true },
  companyCity: { caption: 'City', isWords: true },
  companyState: { caption: 'State' },
  companyPostal: { caption: 'ZIP' },
  shipmentPrefix: {
    caption: 'Shipment prefix',
    help: 'Three letters of your choice, which start each shipment number.',
    shape: [/^[A-Z]{3}$/i, 'A prefix is three letters.'],
  },
  wawfRoute: {
    caption: 'Route into WAWF',
    help: 'Most shops use the web form. EDI takes a provider, and SFTP an account of its own.',
    choices: [
      ['web', 'Web form'],
      ['edi', 'EDI'],
      ['sftp', 'SFTP'],
    ],
  },
  shippingLabelSource: {
    caption: 'Shipping labels from',
    help: "For DLA's orders, most of which want them from its Vendor Shipment Module. An order can differ.",
    choices: [
      ['vsm', "DLA's VSM"],
      ['dockmark', 'Dockmark'],
    ],
  },
  referenceMethod: {
    caption: 'Automatic reference',
    help: 'For an imported shipment that has no reference, or says AUTO.',
    choices: [
      ['COS', 'Contract, order, shipment'],
      ['PIID', 'Order; shipment after the first'],
      ['PIIDS', 'Order and shipment'],
      ['REQN', 'Requisition; shipment after the first'],
      ['REQNS', 'Requisition and shipment'],
    ],
  },
  dpi: {
    caption: 'Printer',
    help: 'Bars are drawn on its dots. A laser printer is 600 dpi.',
    choices: RESOLUTIONS.map((dpi) => [dpi, `${dpi} dpi`]),
  },
  labelFormat: {
    caption: 'Download as',
    help: 'ZPL goes straight to a Zebra printer.',
    choices: [
      ['pdf', 'PDF'],
      ['zpl', 'ZPL'],
    ],
  },
  barCodes: {
    caption: 'Bar codes',
    help: 'A label with a UII always has a PDF417.',
    choices: [
      ['pdf417', 'PDF417'],
      ['code39', 'Code 39'],
      ['both', 'Both'],
    ],
  },
  describeExterior: {
    caption: 'Description on exterior labels',
    help: 'Leave it off for sensitive or pilferable items.',
  },
  rfid: { caption: 'Use RFID tags', help: 'Only where the contract calls for them.' },

  wawfUserId: { caption: 'WAWF user ID', help: 'The one you sign in to PIEE with.' },
  senderId: { caption: 'EDI sender ID', help: 'From your EDI provider. Your CAGE when blank.' },
  senderQualifier: { caption: 'Sender qualifier', help: 'From your EDI provider.' },
  receiverId: {
    caption: 'Receiver',
    help: 'Your EDI provider says which.',
    choices: [
      ['DMCOGDEN', 'DMCOGDEN'],
      ['DMCCOLUMBUS', 'DMCCOLUMBUS'],
    ],
  },
  production: {
    caption: 'Send as',
    help: 'WAWF asks vendors to test first.',
    choices: [
      [false, 'Test'],
      [true, 'Production'],
    ],
  },
  requestAcknowledgment: {
    caption: 'Ask for a 997',
    help: 'A reply that says whether the syntax passed. Drop it on Dockmark to record it.',
  },
  impliedCents: {
    caption: '857 total (TDS01)',
    help: 'The guide can be read both ways. Your EDI provider may know which.',
    choices: [
      [true, 'Implied cents: 1847513'],
      [false, 'With a point: 18475.13'],
    ],
  },
  elementSeparator: { caption: 'Element separator' },
  componentSeparator: { caption: 'Component separator' },
  segmentTerminator: { caption: 'Segment terminator' },
};
