// As edit-cases.js, for the payment requests.
import { event } from '../support/requests';
import { rows } from '../support/wawf';

const pay = (paySystem) => ({ paySystem, 'parties.admin.code': 'N00024' });
const line = (key, value) => ({ [`lines.0.${key}`]: value });
const happening = (key, value) => line(`events.0.${key}`, value);
const blank = (...keys) => keys.map((key) => ({ [key]: '' }));
const splits = (...amounts) =>
  line('acrns', rows('acrns', ...amounts.map((amount, i) => ({ code: `A${i}`, amount }))));
const shares = (list, ...amounts) => ({
  [list]: rows(list, ...amounts.map((amount) => ({ code: 'AT', amount }))),
});
const many = (count, row) => Array.from({ length: count }, () => row);
const address = (parts) =>
  Object.fromEntries(
    Object.entries({
      name: 'HALYARD',
      street: '27 CANAL ST',
      city: 'TOLEDO',
      state: 'OH',
      postal: '43604',
      ...parts,
    }).map(([key, value]) => [`parties.prime.${key}`, value]),
  );
const CIF = { form: 'CIF', financialInfoDate: '', certified: '', ...happening('code', '') };
const ADVANCE = { paymentType: 'A', programs: [], estimatedOutlays: '900.00', cashOnHand: '100.00' };

export const REQUEST_CASES = {
  'contract-type': [[{ contractType: 'D' }], [{ contractType: 'L' }]],
  'financing-pay-system': [[{}], [pay('EBS'), pay('NAVYERP')]],
  officer: [[{}], [{ 'parties.officer.code': '' }, { primeExtension: '1234567' }]],
  address: [
    [address(), address({ state: '', country: 'ES' }), address({ city: 'FPO', state: 'AE' })],
    [
      address({ street: '' }),
      address({ country: 'USA' }),
      address({ name: 'A\nB\nC\nD' }),
      address({ city: 'FPO' }),
    ],
  ],
  submitter: [[{ submitter: 'Dockclerk1' }], [{ submitter: 'clerk' }]],
  'file-action': [[{}], [{ fileAction: 'V' }]],
  'request-number': [[{ requestNumber: 'PBPA001' }], [{ requestNumber: 'PBPA002' }]],
  'event-count': [
    [line('events', many(998, event()))],
    [line('events', []), line('events', many(999, event()))],
  ],
  event: [[CIF], ['id', 'code', 'quantity', 'unit', 'price'].map((key) => happening(key, ''))],
  'event-sizes': [
    [happening('price', '-999999999999.99'), { ...pay('CAPS'), ...happening('quantity', '1.5') }],
    [
      happening('id', 'E'.repeat(11)),
      happening('quantity', '1.5'),
      happening('price', '1.005'),
      happening('description', 'A\n'.repeat(26)),
    ],
  ],
  'financing-event': [
    [{ ...CIF, ...happening('id', 'NONE') }],
    [{ form: 'CIF' }, { ...CIF, ...line('events', many(2, event({ id: 'NONE', code: '' }))) }],
  ],
  'event-doubts': [
    [{ ...happening('quantity', '0'), ...happening('unit', 'LO') }],
    [happening('unit', 'LT'), happening('quantity', '2')],
  ],
  'financing-amount': [
    [line('statedAmount', '1000.00')],
    [
      line('statedAmount', '999.00'),
      { currency: 'JPY', ...happening('price', '1.50') },
      { currency: 'KWD', ...happening('price', '100000000000.00') },
    ],
  ],
  'financing-acrn': [
    [splits('1000.00'), line('lineAcrn', 'AA'), { ...pay('ONEPAY'), ...splits('1000.00') }],
    [
      { ...splits('1000.00'), ...happening('acrn', 'AA') },
      { ...pay('CAPS'), ...splits('1000.00') },
      { ...pay('ONEPAY'), ...splits('') },
      { ...pay('ONEPAY'), ...line('lineAcrn', 'AA') },
      { ...pay('ONEPAY'), ...happening('acrn', 'AA') },
    ],
  ],
  certification: [
    [{}, CIF],
    [...blank('financialInfoDate', 'certified'), { form: 'CIF' }],
  ],
  'comment-lines': [[{ comments: 'A\n'.repeat(25) }], [{ comments: 'A\n'.repeat(26) }]],
  'fms-worksheet': [
    [
      { isFms: 'Y', ...shares('fmsShares', '1100.00', '-100.00') },
      { kind: 'progress', isFms: 'Y', ...shares('fmsShares', '32142.00') },
    ],
    [
      { isFms: 'Y' },
      shares('fmsShares', '1000.00'),
      { ...pay('ONEPAY'), ...shares('acrnShares', '1000.00') },
      { kind: 'progress', isFms: 'Y', ...shares('fmsShares', '32141.00') },
    ],
  ],
  'acrn-worksheet': [[shares('acrnShares', '1000.00')], [shares('acrnShares', '900.00')]],
  'progress-header': [
    [{ requestNumber: '009A' }],
    [...blank('contractPrice', 'costsThrough', 'deliveredPrice'), { requestNumber: '27' }],
  ],
  'progress-rates': [
    [{ liquidationRate: '75.5' }],
    [{ progressRate: '0.8' }, { progressRate: '101' }, { liquidationRate: '75.55' }],
  ],
  'progress-entries': [
    [{}],
    [
      { eligibleCosts: '1516494.00' },
      { costToComplete: '-1.00' },
      { liquidatedBySubcontractors: '1.00' },
      { deliveredPrice: '2467773.00' },
      { liquidations: '1105229.00' },
    ],
  ],
  'progress-cents': [[{}], [{ costToComplete: '0.01' }]],
  'progress-amount': [[{}], [{ previouslyRequested: '1137370.00' }, { liquidations: '0.00' }]],
  'progress-clause': [
    [{}],
    [
      { previouslyRequested: '1135000.00' },
      { costToComplete: '1000000.00' },
      { deliveredPrice: '1226687.00' },
    ],
  ],
  'credit-routing': [[{}], [{ 'parties.shipTo.code': '' }]],
  'credit-header': [
    [{ shipmentNumber: '', shipped: '' }],
    [{ shipped: '' }, { collectionBill: 'B'.repeat(15) }],
  ],
  'credit-total': [
    [{}],
    [line('unitPrice', '2.00'), { charges: rows('charges', { code: 'I260', amount: '11.73' }) }],
  ],
  'credit-line': [
    [{ ...pay('CAPS'), ...line('quantity', '1.5') }],
    [
      line('quantity', '1.5'),
      line('unitPrice', '-1.123456'),
      { ...line('quantity', '100'), ...line('unitPrice', '-100000000.00') },
    ],
  ],
  'credit-acrn': [
    [splits('-10.00', '-1.73')],
    [{ ...pay('EBS'), ...splits('-10.00', '-1.73') }, splits('-1000000000.00')],
  ],
  'credit-allowances': [
    [{ allowances: rows('allowances', ...many(11, {})) }],
    [{ allowances: rows('allowances', ...many(12, {})) }],
  ],
  'credit-references': [
    [{ ...pay('ONEPAY'), referenceShipments: 'HLM0001 HLM0002' }],
    [{ referenceShipments: 'HLM0001' }],
  ],
  'voucher-header': [
    [{ ...pay('CAPS'), voucherNumber: 'V3' }],
    [{ voucherNumber: 'V3' }, { periodEnd: '2026-10-31' }, { kind: 'voucher', voucherDate: '' }],
  ],
  'grant-numbers': [
    [{}, { contract: 'G7', order: 'N0002426F0001' }],
    [{ contract: 'G7' }, { order: '12345' }],
  ],
  'grant-header': [
    [{ employerId: '12-3456789' }],
    [...blank('basis', 'paymentType', 'parties.approver.code'), { employerId: '123' }],
  ],
  'grant-computation': [
    [ADVANCE],
    [
      { paymentType: 'A', estimatedOutlays: '1.00' },
      { ...ADVANCE, paymentType: 'B' },
      { 'programs.0.month1': '1.00' },
      { ...ADVANCE, cashOnHand: '900.00' },
    ],
  ],
  'grant-amounts': [
    [{}],
    [
      { 'programs.0.name': '' },
      { 'programs.0.income': '-1.00' },
      { 'programs.0.requestedBefore': '40000.00' },
    ],
  ],
  'grant-months': [[{ 'programs.0.month1': '9039.60' }], [{ 'programs.0.month1': '9039.61' }]],
  'voucher-routing': [[{}], blank('auditOffice', 'parties.approver.code')],
  'voucher-lines': [[{ statedTotal: '10620.00' }], [{ statedTotal: '620.00' }, line('unitPrice', '')]],
  'voucher-final': [[{ voucherNumber: 'BVN0003Z', finalInvoice: 'Y' }], [{ finalInvoice: 'Y' }]],
};
