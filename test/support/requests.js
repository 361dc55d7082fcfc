import { newParty, newRow, newDocument } from '../../src/model/document/record';
import { edited } from './documents';
import { rows } from './wawf';

const request =
  (values, codes) =>
  (changes = {}) => {
    const parties = Object.entries({ prime: '7QK55', admin: 'S9902A', payOffice: 'HQ0337', ...codes }).map(
      ([role, code]) => [role, newParty({ code })],
    );
    return edited(
      newDocument({
        reference: 'REQ',
        contract: 'N0002426C0117',
        ...values,
        parties: Object.fromEntries(parties),
      }),
      changes,
    );
  };

export const event = (values) =>
  newRow('events', { id: 'E1', code: 'S', quantity: '1', unit: 'EA', price: '1000.00', ...values });

export const financing = request(
  {
    form: 'PBP',
    invoiceNumber: 'PBPA001',
    invoiceDate: '2026-12-15',
    financialInfoDate: '2026-09-30',
    certified: 'Y',
    lines: rows('lines', { clin: '0001', events: [event()] }),
  },
  { officer: 'N00024' },
);

/** The figures of the progress payment guide's worked example. Its screens multiply by a liquidation rate of 75. */
export const progress = request({
  form: 'SF1443',
  requestNumber: '027',
  invoiceDate: '2026-12-15',
  costsThrough: '2026-11-30',
  financialInfoDate: '2026-09-30',
  contractPrice: '2467772.00',
  progressRate: '75',
  liquidationRate: '75',
  eligibleCosts: '1516493.00',
  incurredCosts: '1516493.00',
  costToComplete: '56056.00',
  previouslyRequested: '1105228.00',
  hasDeliveries: 'Y',
  deliveredCosts: '1226688.00',
  deliveredPrice: '1990952.00',
  liquidations: '1105228.00',
});

export const credit = request(
  {
    form: 'CREDIT',
    invoiceNumber: 'CR7',
    invoiceDate: '2026-12-15',
    shipmentNumber: 'HLM0004',
    shipped: '2026-12-03',
    lines: rows('lines', {
      clin: '0002',
      noun: 'GASKETS RETURNED',
      quantity: '5',
      unit: 'EA',
      unitPrice: '-2.345',
    }),
  },
  { shipTo: 'N99AB1' },
);

const VOUCHER = {
  voucherNumber: 'BVN0003',
  voucherDate: '2026-12-15',
  periodStart: '2026-11-01',
  periodEnd: '2026-11-30',
};

export const grant = request(
  {
    ...VOUCHER,
    form: 'SF270',
    contractType: 'D',
    basis: 'C',
    paymentType: 'R',
    programs: rows('programs', {
      name: 'HULL COATINGS',
      outlays: '50000.00',
      income: '1200.50',
      nonFederal: '9759.90',
      requestedBefore: '30000.00',
    }),
  },
  { approver: 'HAA123' },
);

export const costVoucher = request(
  {
    ...VOUCHER,
    form: 'SF1034',
    auditOffice: 'HAA123',
    lines: rows('lines', {
      clin: '0001',
      noun: 'LABOR',
      quantity: '120',
      unit: 'HR',
      unitPrice: '88.50',
      billedBefore: '20000.00',
    }),
  },
  { approver: 'N00024' },
);
