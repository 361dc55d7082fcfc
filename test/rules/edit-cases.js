// For each edit: changes that pass it, then changes that break it. The cases are read from the guides.
import { GAINING, GASKETS, PUMPS, box, rows } from '../support/wawf';

const pay = (paySystem) => ({ paySystem, 'parties.admin.code': 'N00024' });
const first = (key, value) => ({ [`lines.0.${key}`]: value });
const second = (key, value) => ({ [`lines.1.${key}`]: value });
const code = (role, value) => ({ [`parties.${role}.code`]: value });
const flow = ([inspectionPoint, acceptancePoint]) => ({ inspectionPoint, acceptancePoint });
const each = (key, values, rest = {}) => values.map((value) => ({ ...rest, [key]: value }));
const listed = (path, ...values) => ({ [path]: rows(path.split('.').at(-1), ...values) });
const many = (count, row) => Array.from({ length: count }, (_, i) => row(i));
const ids = (...pairs) =>
  listed('lines.1.productIds', ...pairs.map(([qualifier, id]) => ({ qualifier, id })));
const milstrips = (...numbers) => listed('lines.1.milstrips', ...numbers.map((number) => ({ number })));
const charge = (chargeCode, amount = '40.00') => ({ code: chargeCode, amount });
const files = (...names) => listed('attachments', ...names.map((name) => ({ name, size: '900' })));
const emails = (count) => ({ emails: many(count, (i) => `desk${i}@example.com`).join('\n') });
const percent = { percent: '1', days: '20' };
const ZERO_LOT = { ...second('quantity', '0'), ...second('unit', 'LO') };
const OLD = { contract: 'N0002415D0110' };
const FMS = { fmsCase: 'AT-D-AAB' };
const UNWEIGHED = { weight: '', ...first('weight', ''), ...second('weight', '') };
const nested = (depth) => (depth > 1 ? box(depth, [], [nested(depth - 1)]) : box(1, [PUMPS, GASKETS]));

const CDRL = {
  ...second('clin', 'A001'),
  ...second('quantity', '1'),
  ...second('isCdrl', 'Y'),
  ...second('systemId', 'SYS7'),
  ...listed('attachments', { name: 'report.pdf', cdrlLine: 'A001' }),
};
const CURRENT = {
  ...first('currentPartNumber', 'PMP-41'),
  ...first('currentPartCost', '90.00'),
  ...first('currentPartDate', '2026-11-02'),
};
const rejected = (...indexes) =>
  Object.fromEntries(indexes.map((i) => [`lines.0.items.${i}.isRejected`, 'Y']));
const batches = (...quantities) =>
  listed('lines.1.batches', ...quantities.map((quantity, i) => ({ lot: `L${i}`, quantity })));

export const CASES = {
  cdrl: [
    [{}, CDRL],
    [
      second('systemId', 'SYS7'),
      ...[
        pay('EBS'),
        pay('ONEPAY'),
        second('quantity', '2'),
        second('unit', 'BX'),
        second('systemId', ''),
        { attachments: [] },
        { shipType: 'S' },
      ].map((change) => ({ ...CDRL, ...change })),
    ],
  ],
  'cdrl-file': [
    [CDRL],
    [
      { ...CDRL, ...second('isCdrl', '') },
      { ...CDRL, 'attachments.0.name': `${'a'.repeat(19)}.pdf` },
    ],
  ],
  'type-designation': [
    [{ ...first('designation', 'AN/PRC-117G'), ...first('designationMethod', 'F') }],
    [first('designation', 'AN/PRC-117G'), first('designationMethod', 'F')],
  ],
  'current-part': [
    [{}, CURRENT],
    [{ ...CURRENT, ...first('currentPartDate', '') }, first('currentPartCost', '90.00')],
  ],
  batches: [
    [batches(''), batches('20', '5')],
    [batches('20', '4'), batches('25', '')],
  ],
  'rejected-items': [
    [{ kind: 'property', transferType: 'RGV', ...rejected(0) }],
    [rejected(0), { kind: 'property', transferType: 'VRD', ...rejected(0) }],
  ],
  'all-rejected': [[rejected(0, 1)], [rejected(0, 1, 2)]],
  'property-parties': [
    [{ programManager: 'N00024', contractorManager: '7QK55' }],
    [{ programManager: '7QK55' }, { propertyShipTo: 'N99AB1X' }],
  ],
  'address-sent': [
    [{ 'parties.shipTo.street': '' }, { sendAddresses: 'Y' }],
    [
      { sendAddresses: 'Y', 'parties.shipTo.street': '' },
      { sendAddresses: 'Y', 'parties.shipTo.country': 'DEU' },
    ],
  ],
  'address-without-code': [
    [{ sendAddresses: 'Y' }, code('shipTo', '')],
    [{ sendAddresses: 'Y', ...code('shipTo', '') }],
  ],
  'pack-update': [[{}], [{ wawfDocument: 'PACK' }]],
  'second-mark-for': [[{ markForSecondary: 'A'.repeat(2000) }], [{ markForSecondary: 'A'.repeat(2001) }]],
  'web-document': [
    [{ twoInOne: 'Y', shipType: 'S', 'lines.0.items': [] }, { wawfDocument: 'PACK' }],
    [{ twoInOne: 'Y' }, { wawfDocument: 'PACK', tcn: '' }],
  ],
  'no-place': [
    [{}, { kind: 'reparables' }],
    [{ aco: 'S9902A' }, first('warranty', 'Y'), second('tooling', 'ST'), { twoInOne: 'Y' }],
  ],
  'paper-only': [
    [{}, { kind: 'combo', netDays: '30' }],
    [{ netDays: '30' }, { kind: 'property', authority: 'LOAN' }],
  ],
  contract: [
    [
      {},
      { contract: 'N0002415W0110' },
      { contract: 'SPE8E926N0110' },
      { contractType: 'S', contract: '47QSWA18D008F', order: '' },
      { contractType: 'D', contract: 'GRANT7' },
    ],
    [
      ...each('contract', [
        '',
        'SPE8E926D011',
        'SPE8E926D011O',
        'SPE8E926B0110',
        'SPE8E926W0110',
        'SPE8E926D0000',
        '12E8E926D0110',
        'SPE8E9X6D0110',
        'SPE8E92650110',
        'N0002415N0110',
        'SPE8E926D/110',
      ]),
      ...each('contract', ['47QSWA15D008F', 'GSQSWA18D008F', '47QSWA18D008F12345', '47QSWA18D00000'], {
        contractType: 'S',
      }),
      { contractType: 'D', contract: 'G'.repeat(20) },
    ],
  ],
  order: [
    [
      {},
      { contract: 'SPE8E926C0110', order: '' },
      { ...OLD, order: '0004' },
      { ...OLD, order: 'N0002419F0004' },
      { kind: 'property', order: '' },
    ],
    [
      ...each('order', ['', '0004', 'SPE8E926M0021', 'SPE8E917F0021', 'SPE8E926F0000', 'SPE8E926F0O21']),
      ...each('order', ['A004', 'P004', '0000', '00004'], OLD),
      ...each('contract', ['SPE8E926C0110', 'SPE8E926H0110', 'N0002415W0110']),
      { kind: 'property', contract: 'SPE8E926G0110', order: '' },
      { contractType: 'S', contract: '47QSWA18D008F', order: '47QSWA18P0001' },
    ],
  ],
  'reference-contract': [[{ referenceContract: 'GS-02F-0013P' }], [{ referenceContract: 'GS/02F' }]],
  'pay-system': [[pay('MOCAS')], [{}, code('payOffice', 'F99999')]],
  'shipment-number': [
    [
      { shipmentNumber: 'HLMA004Z' },
      { ...pay('CAPS'), shipmentNumber: 'S7' },
      { ...pay('EBS'), shipmentNumber: 'SER0001' },
    ],
    [
      ...each('shipmentNumber', ['', 'HL00004', 'HLM0004A', 'SER0001', 'BVN0001']),
      { ...pay('EBS'), shipmentNumber: 'S7' },
      { paySystem: 'CAPS', shipmentNumber: 'S7' },
      { ...pay('CAPS'), shipmentNumber: '7' },
    ],
  ],
  invoice: [[{}], [{ invoiceNumber: '' }, { invoiceDate: '' }]],
  'invoice-number': [
    [
      { invoiceNumber: '12345678' },
      { ...pay('EBS'), invoiceNumber: '1'.repeat(16) },
      { ...pay('CAPS'), invoiceNumber: '1'.repeat(22) },
    ],
    [
      { invoiceNumber: '123456789' },
      { ...pay('EBS'), invoiceNumber: '1'.repeat(17) },
      { ...pay('CAPS'), invoiceNumber: '1'.repeat(23) },
    ],
  ],
  'invoice-reference': [[{ invoiceNumber: '123456789' }], [{ invoiceNumber: '1'.repeat(23) }]],
  currency: [[{ currency: 'EUR' }, { currency: 'KWD', route: 'udf' }], each('currency', ['DOL', 'KWD'])],
  offices: [
    [code('inspection', 'S9902A1234')],
    [code('prime', ''), code('prime', '123456789'), code('admin', 'S9902A1'), code('payOffice', 'HQ033')],
  ],
  places: [
    [code('shipFrom', '8AB12')],
    [
      code('shipTo', ''),
      { inspectionPoint: '' },
      code('markFor', 'AB'),
      { shipType: 'S', ...code('shipTo', '8AB12') },
    ],
  ],
  flow: [['SS', 'SD', 'SO', 'DD', 'DO', 'OO'].map(flow), ['DS', 'OS', 'OD', 'FS'].map(flow)],
  'reparables-flow': [[{}], [flow('SO')]],
  'cage-ship-to': [[{ ...flow('SS'), ...code('shipTo', '8AB12') }], [code('shipTo', '8AB12')]],
  'inspect-by': [
    [{}, { ...flow('DD'), ...code('inspection', '') }, { ...flow('DD'), ...code('inspection', 'N99AB1') }],
    [
      code('inspection', ''),
      code('inspection', 'N99AB1'),
      flow('DD'),
      flow('DO'),
      { ...flow('OO'), ...code('inspection', 'N99AB1') },
    ],
  ],
  'navy-inspect-by': [[pay('NAVYERP')], [{ ...pay('NAVYERP'), ...flow('DD') }]],
  'accept-by': [
    [{ ...flow('SO'), ...code('acceptAt', 'N00024') }],
    [flow('SO'), { ...flow('SO'), ...code('acceptAt', 'N99AB1') }, code('acceptAt', 'N00024')],
  ],
  lpo: [
    [{}, pay('CAPS'), ...each('paySystem', ['ONEPAY', 'CAPS', 'IAPS'], code('lpo', 'N00024'))],
    [
      pay('ONEPAY'),
      ...each('paySystem', ['MOCAS', 'EBS', 'NAVYERP', 'STANDARD', 'CARD'], code('lpo', 'N00024')),
    ],
  ],
  release: [
    [{ alternateRelease: 'Y' }],
    [
      { alternateRelease: 'Y', certificateOfConformance: 'Y' },
      { ...flow('DD'), certificateOfConformance: 'Y' },
    ],
  ],
  services: [[{ shipType: 'S' }], [{ shipType: 'S', ...pay('EBS') }]],
  'ship-date': [[{}], [{ shipped: '' }]],
  fob: [
    [{ fob: '', shipType: 'S' }, { fob: 'I' }],
    [{ fob: '' }, { fob: '', shipType: 'S', ...pay('CAPS') }, { fob: 'I', kind: 'combo' }],
  ],
  'transfer-type': [[{}], [{ transferType: '' }]],
  'transfer-parties': [
    [{}, { transferType: 'VRC' }],
    [code('shipTo', '8AB12'), code('shipTo', ''), code('prime', ''), { transferType: 'RGV' }],
  ],
  officers: [
    [{}, { transferType: 'VV', gainingContract: 'N0002426C0117' }, { transferType: 'CC', ...GAINING }],
    [
      { aco: '' },
      { pco: '8AB12' },
      { transferType: 'CC' },
      { kind: 'reparables', gainingContract: 'N0002426C0117' },
    ],
  ],
  'transfer-date': [
    [{}, { transferType: 'CC', shipped: '', transferDate: '2026-12-01' }],
    [{ shipped: '' }, { transferType: 'CC' }, { transferType: 'VRD' }],
  ],
  'contract-left-out': [[{ transferType: 'VRD' }], [GAINING, { transferType: 'VRD', ...GAINING }]],
  category: [
    [{}, { transferType: 'RGV', ...first('propertyCategory', '') }],
    [first('propertyCategory', '')],
  ],
  'transfer-without-uii': [[{}], [first('items', [])]],
  serial: [[listed('lines.1.items', { serial: 'A-1/2' })], [listed('lines.1.items', { serial: 'A.1' })]],
  condition: [[first('condition', 'A')], [first('items.0.condition', 'F'), first('condition', 'X')]],
  'condition-left-out': [[first('condition', 'A')], [second('condition', 'A')]],
  repair: [[{}], [first('items', [])]],
  'items-repaired': [[{}], [second('itemsRepaired', ''), second('itemsRepaired', '1.5')]],
  'repair-receiver': [
    [{}, GAINING],
    [{ receiver: 'N99AB1X' }, { ...GAINING, receiver: '7QK55' }],
  ],
  'has-lines': [[{}], [{ lines: [] }]],
  'line-count': [[listed('lines', ...many(999, () => ({})))], [listed('lines', ...many(1000, () => ({})))]],
  'line-number': [
    [
      ...each('lines.1.clin', ['A001', 'NONE', 'NONE02']),
      { ...pay('NAVYERP'), ...second('clin', '000201') },
      { ...pay('CAPS'), ...second('clin', '1A2B3C') },
    ],
    [
      ...each('lines.1.clin', ['', '000201', '0002AO', 'I001']),
      ...each('paySystem', ['EBS', 'ONEPAY'], second('clin', 'A001')),
      { ...pay('CAPS'), ...second('clin', '00021') },
    ],
  ],
  'line-repeated': [[{}], [second('clin', '0001AB')]],
  'line-values': [[{}], [second('noun', ''), second('quantity', '')]],
  'line-amounts': [[second('unitPrice', '')], [second('unit', '')]],
  'combo-price': [[second('unitPrice', '0.00')], [second('unitPrice', '')]],
  extension: [[code('shipTo', 'N99AB1X')], [code('shipFrom', '8AB12X1')]],
  'in-place-left-out': [
    [{ shipInPlace: 'Y' }],
    [
      { shipInPlace: 'Y', kind: 'combo' },
      { shipInPlace: 'Y', route: 'udf' },
    ],
  ],
  'terms-left-out': [[{ terms: 'NET 30', netDays: '30' }], [{ terms: '2% 10 NET 30' }]],
  'later-left-out': [[{ rfid: 'L' }], [{ rfid: 'L', purpose: 'replace' }]],
  'receipt-void': [[{ purpose: 'void', transferType: 'VRC' }], [{ purpose: 'void', transferType: 'RVV' }]],
  'report-price': [[second('unitPrice', '0.00')], [second('unitPrice', '')]],
  quantity: [
    [
      second('quantity', '99999999'),
      { ...pay('CAPS'), ...second('quantity', '1.25') },
      { ...pay('EBS'), ...second('quantity', '1234567.125') },
    ],
    [
      ...each('lines.1.quantity', ['1.5', '100000000']),
      { ...pay('CAPS'), ...second('quantity', '1.125') },
      { ...pay('EBS'), ...second('quantity', '12345678.125') },
      { kind: 'property', ...second('quantity', '1.5') },
    ],
  ],
  price: [
    [second('unitPrice', '1.12345'), { ...pay('EBS'), ...second('unitPrice', '1.123456') }],
    each('lines.1.unitPrice', ['1.123456', '1000000000.00', '-1.00']),
  ],
  'zero-lot': [
    [{ ...ZERO_LOT, ...second('actualQuantity', '25') }],
    [
      ZERO_LOT,
      { ...ZERO_LOT, ...second('actualQuantity', '25'), ...second('wawfUnit', 'EA') },
      second('quantity', '0'),
      second('actualQuantity', '25'),
      { ...ZERO_LOT, ...second('actualQuantity', '25'), ...pay('EBS') },
    ],
  ],
  unit: [[{ ...second('unit', 'SV'), ...second('wawfUnit', 'LO') }], each('lines.1.unit', ['SV', 'EACH'])],
  'unit-converted': [
    [{}, { ...second('unit', 'PG'), ...second('wawfUnit', 'PG') }],
    each('lines.1.unit', ['PG', 'LT', 'RO']),
  ],
  'unit-unfamiliar': [[second('unit', 'HR')], [second('unit', 'B1')]],
  'product-ids': [
    [ids(...many(13, () => ['CL', 'RED'])), ids(['UK', '00012345678905'])],
    [
      ids(...many(14, () => ['CL', 'RED'])),
      { kind: 'combo', ...ids(...many(9, () => ['CL', 'RED'])) },
      ids(['FS', '533000900118']),
      ids(['N4', 'A1']),
      ids(['CL', '']),
      second('partNumber', 'P'.repeat(49)),
    ],
  ],
  qualifiers: [
    [ids(['ZR', '1']), { kind: 'reparables', ...ids(['MG', 'G9'], ['ZB', '7QK55']) }],
    [
      { ...pay('EBS'), ...ids(['CL', 'RED']) },
      ids(['SV', 'X']),
      { ...ids(['ZR', '1']), ...second('nsn', ''), ...second('partNumber', '') },
      { kind: 'reparables', ...ids(['MG', 'G9']) },
    ],
  ],
  'qualifier-unfamiliar': [[ids(['MN', 'X'])], [ids(['QQ', 'X'])]],
  description: [[second('notes', 'NOTE\n'.repeat(24).trim())], [second('notes', 'NOTE\n'.repeat(25).trim())]],
  'serials-left-out': [
    [listed('lines.1.items', ...many(25, (i) => ({ serial: `S${i}` })))],
    [listed('lines.1.items', ...many(400, (i) => ({ serial: `S${i}` })))],
  ],
  tcn: [[{}], each('tcn', ['N99AB163300007XX', 'N99AB163300007XOX', 'N99AB163300007X1X'])],
  'several-tcns': [[{}], [second('ownTcn', 'N99AB163300008XXX')]],
  'net-days-left-out': [
    [{}, { ...pay('CAPS'), netDays: '30' }],
    [{ netDays: '30' }, { ...pay('EBS'), netDays: '30' }],
  ],
  'liquidation-left-out': [[{}], [{ liquidated: '8000.00' }, { paymentDue: '2000.00' }]],
  'report-total': [[second('unitPrice', '39000000.00')], [second('unitPrice', '40000000.00')]],
  'fast-pay-left-out': [[{}], [{ termsType: 'FSTPAY' }, { inspectionPoint: 'F', route: 'udf' }]],
  'purchase-card': [[{}], [code('payOffice', 'CRCARD')]],
  'repair-as-new': [[{}], [{ repair: 'Y' }, { repair: 'Y', kind: 'combo' }]],
  'weight-needed': [
    [{ weight: '' }, { ...UNWEIGHED, termsType: 'FSTPAY' }],
    [UNWEIGHED, { ...UNWEIGHED, ...pay('CAPS'), ...FMS }],
  ],
  'unit-too-new': [[second('unit', 'FV')], [second('unit', 'GX'), second('wawfUnit', 'Q9')]],
  'transport-codes': [
    [{ carrier: 'UPSN', containerCode: '0'.repeat(18), accountCode: 'N123' }],
    [{ carrier: 'U' }, { containerCode: '123' }, { accountCode: 'N12' }, { billOfLading: 'B'.repeat(31) }],
  ],
  'weight-and-cube': [[{ weight: '999999' }], [{ weight: '999999.5' }, { cube: '100000000' }]],
  tracking: [
    [listed('tracking', { type: 'AW', number: '1' })],
    [listed('tracking', { number: '1' }), listed('tracking', { type: 'XY', number: '1' })],
  ],
  'mode-converted': [[{ wawfMode: 'J' }], [{}]],
  'mode-left-out': [[{ mode: 'M', wawfMode: 'J' }], [{ mode: 'M' }]],
  'carrier-or-mode': [
    [{ billOfLading: '1' }, { kind: 'property', transferType: 'RGV', billOfLading: '1', mode: '' }],
    [{ billOfLading: '1', mode: '' }],
  ],
  handling: [
    [second('handling', 'FR KMD OV'), second('otherHandling', 'THIS SIDE UP')],
    each('lines.1.handling', ['ZZ', 'FR KMD OV SH', 'MOT']),
  ],
  'fms-case': [[FMS], each('fmsCase', ['ATDAAB', 'AT-D-AA'])],
  'fms-flow': [[{ ...FMS, ...flow('SS') }], [FMS]],
  'fms-milstrip': [
    [{ ...FMS, ...first('purchaseRequest', 'PR1'), ...milstrips('DATV5463300007') }],
    [FMS, { ...FMS, ...first('purchaseRequest', 'PR1'), ...milstrips('BATV5463300007') }],
  ],
  'fms-hazard': [
    [second('handling', 'HM'), { ...FMS, ...second('handling', 'HM'), ...files('sds.pdf') }],
    [{ ...FMS, ...second('handling', 'HM') }],
  ],
  acrn: [
    [listed('lines.1.acrns', { code: 'AA', amount: '9999999999.99' })],
    [
      listed('lines.1.acrns', { code: 'A' }),
      listed('lines.1.acrns', { code: 'AA', amount: '1.005' }),
      { ...pay('EBS'), ...listed('lines.1.acrns', { code: 'AA', amount: '1000000000.00' }) },
    ],
  ],
  'acrn-balance': [
    [listed('lines.1.acrns', { code: 'AA', amount: '60.00' }, { code: 'AB', amount: '-1.37' })],
    [
      listed('lines.1.acrns', { code: 'AA', amount: '58.62' }),
      listed('lines.1.acrns', { code: 'AA' }, { code: 'AB' }),
    ],
  ],
  accounting: [
    [{ ...second('accountingId', '044009'), ...second('standardDocument', 'X1') }],
    [second('accountingId', '4400A9'), { ...pay('ONEPAY'), ...second('standardDocument', 'X1') }],
  ],
  project: [[{ project: '9GJ' }], [{ project: '9-J' }, second('project', '9G')]],
  milstrip: [
    [milstrips('N99AB163300007A', 'NONE')],
    [
      milstrips('NONE'),
      milstrips('N99AB1', 'N99AB1'),
      milstrips('N99AB1-6330-0007'),
      { kind: 'property', ...second('clin', 'A001'), ...milstrips('N99AB1') },
    ],
  ],
  'milstrip-balance': [
    [milstrips('N99AB1')],
    [milstrips('N99AB1', 'N99AB2'), listed('lines.1.milstrips', { number: 'N99AB1', quantity: '24' })],
  ],
  'uii-count': [
    [{}, { ...first('quantity', '0'), ...first('unit', 'LO'), ...first('actualQuantity', '3') }],
    [first('quantity', '4'), second('uiisRequired', 'YES')],
  ],
  'uii-price': [[{}], each('lines.0.unitPrice', ['', '0.00'])],
  'uii-needed': [
    [
      second('unitPrice', '4999.99'),
      { ...second('unitPrice', '5000.00'), ...second('uiisRequired', 'EXEMPT') },
    ],
    [second('unitPrice', '5000.00')],
  ],
  'uii-header': [
    [{}],
    [
      { ...first('lot', 'L'.repeat(21)), ...first('items.0.uii', `D7QK55${'L'.repeat(21)}1`) },
      { ...first('uiiEnterprise', '0614141'), ...first('items.0.uii', '0614141A1') },
    ],
  ],
  'embedded-without-parent': [
    [listed('lines.0.items.0.embedded', { uii: 'D7QK55M1' })],
    [listed('lines.1.items', { serial: 'S1', embedded: rows('embedded', { uii: 'D7QK55M1' }) })],
  ],
  'embedded-left-out': [[{}], [listed('lines.0.items.0.embedded', { uii: 'D7QK55M1' })]],
  packing: [
    [
      { packs: [box(1, [PUMPS]), box(2, [GASKETS])] },
      { packs: [nested(5)] },
      { packs: [box(1, [PUMPS])], rfid: 'L' },
    ],
    [
      { rfid: 'I' },
      { packs: [box(1, [PUMPS])] },
      { packs: [box(1, [PUMPS]), box(0, [GASKETS])] },
      { packs: [nested(6)] },
      { packs: [nested(1), box(2, [])] },
    ],
  ],
  'packing-left-out': [[{}, { packs: [nested(1)], rfid: 'N' }], [{ packs: [nested(1)] }]],
  'packing-untagged': [[{ packs: [nested(1)] }], [{ packs: [box(0, [PUMPS, GASKETS])] }]],
  'conditions-left-out': [[{}], [first('items.0.condition', 'A')]],
  discount: [
    [
      { discountPercent: '0.25', discountDays: '10', netDays: '30' },
      listed('discounts', { amount: '5.00', date: '2026-12-20' }),
    ],
    [
      { discountPercent: '1' },
      { discountPercent: '0.125', discountDays: '10' },
      { ...pay('EBS'), discountPercent: '0.25', discountDays: '10' },
      { netDays: '100' },
      listed('discounts', { ...percent, amount: '5.00' }),
    ],
  ],
  'discount-count': [
    [
      listed('discounts', percent),
      { ...pay('CAPS'), ...listed('discounts', percent, percent, percent) },
      { ...pay('ONEPAY'), netDays: '30', ...listed('discounts', percent, percent) },
    ],
    [
      listed('discounts', percent, percent),
      { ...pay('EBS'), ...listed('discounts', { amount: '5.00' }) },
      { ...pay('IAPS'), netDays: '30', ...listed('discounts', percent) },
      { ...pay('NAVYERP'), ...listed('discounts', ...many(6, () => percent)) },
    ],
  ],
  adjustment: [
    [listed('charges', charge('I260'))],
    [
      listed('charges', charge('')),
      listed('allowances', charge('C310', '-1.00')),
      listed('charges', charge('I260', '1.005')),
    ],
  ],
  'adjustment-allowed': [
    [
      listed('charges', charge('F460')),
      { ...pay('EBS'), ...listed('charges', charge('I260', '249.99')) },
      { ...pay('CAPS'), ...listed('allowances', charge('C310')) },
    ],
    [
      listed('charges', charge('F155')),
      listed('allowances', charge('C310')),
      { ...pay('EBS'), ...listed('charges', charge('I260', '250.00')) },
      { ...pay('ONEPAY'), ...listed('charges', charge('I260')) },
      { ...pay('ONEPAY'), ...listed('charges', ...many(4, () => charge('F155'))) },
      { ...pay('CAPS'), ...listed('charges', charge('F460')) },
      { ...pay('IAPS'), ...listed('charges', charge('F690')) },
      { ...pay('NAVYERP'), ...listed('charges', charge('F155'), charge('F155')) },
    ],
  ],
  'freight-bill': [
    [
      listed('charges', charge('I260', '100.00')),
      { ...listed('charges', charge('I260', '100.01')), ...files('bill.pdf') },
    ],
    [listed('charges', charge('I260', '100.01'))],
  ],
  tax: [[listed('taxes', charge('CA'))], [listed('taxes', charge('CA', ''))]],
  'tax-allowed': [
    [{ ...pay('CAPS'), ...listed('taxes', charge('CA'), charge('CA')) }],
    [
      listed('taxes', charge('CA')),
      { ...pay('ONEPAY'), ...listed('taxes', ...many(4, () => charge('CA'))) },
      { ...pay('IAPS'), ...listed('taxes', charge('CA'), charge('CA')) },
    ],
  ],
  total: [[{}], [listed('allowances', charge('C310', '30000.00')), { currency: 'JPY' }]],
  'final-invoice': [[{ finalInvoice: 'Y', comments: 'LAST' }], [{ finalShipment: 'Y' }]],
  'billing-left-out': [[{}], [listed('charges', charge('I260'))]],
  comments: [[{ comments: 'A'.repeat(2000) }], [{ comments: 'A'.repeat(2001) }]],
  'mark-for-text': [[{ markForInstructions: 'DOOR 4' }], [{ markForInstructions: 'A'.repeat(2001) }]],
  emails: [
    [emails(9), { kind: 'combo', ...emails(15) }],
    [emails(10), { route: 'udf', emails: `${'a'.repeat(50)}@example.com` }],
  ],
  attachment: [
    [files('test_report_1.pdf', 'data.xml')],
    [
      ...['test report.pdf', 'a-b.pdf', 'a.docx'].map((name) => files(name)),
      files('a.pdf', 'A.PDF'),
      { kind: 'combo', ...files(`${'a'.repeat(42)}.pdf`) },
      listed('attachments', { name: 'a.pdf', size: '5242881' }),
    ],
  ],
  'attachments-first': [[{}], [files('a.pdf')]],
};
