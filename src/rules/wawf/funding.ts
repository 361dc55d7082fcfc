import { currencyPlaces } from '../../model/wawf/billing';
import { isZeroLot } from '../../model/shipping/shipment';
import { acrnImbalance, milstripImbalance } from '../lines';
import {
  REPORTS,
  SHIPMENTS,
  comboGuide,
  eachLine,
  propertyGuide,
  repeats,
  reportGuide,
  required,
  shaped,
  sized,
  systemName,
  within,
  type Edit,
  type Fault,
} from './edit';

export const FUNDING_EDITS: Edit[] = [
  {
    id: 'acrn',
    source: comboGuide('1.25'),
    kinds: [...REPORTS, 'credit', 'voucher'],
    inDraft: true,
    check: eachLine(({ document, line, at, paySystem }) => {
      const whole = paySystem === 'ONEPAY' || paySystem === 'EBS' ? 9 : 10;
      return line.acrns.flatMap((_, j) => [
        ...required(document, [`${at}.acrns.${j}.code`]),
        shaped(document, `${at}.acrns.${j}.code`, /^[A-Z0-9]{2}$/, '2 letters or digits'),
        sized(
          document,
          `${at}.acrns.${j}.amount`,
          [whole, currencyPlaces(document.currency) ?? 2],
          systemName(paySystem),
        ),
      ]);
    }),
  },
  {
    id: 'acrn-balance',
    source: reportGuide('2.12'),
    kinds: [...REPORTS, 'financing', 'credit', 'voucher'],
    check: eachLine(({ line, at, name }) => {
      const imbalance = acrnImbalance(line, name);
      return [imbalance && [`${at}.acrns`, imbalance]];
    }),
  },
  {
    id: 'accounting',
    source: reportGuide('2.11'),
    inDraft: true,
    check: eachLine(({ document, at, kind, paySystem }) => [
      kind === 'financing'
        ? shaped(document, `${at}.accountingId`, /^[A-Z0-9]{6}$/, '6 letters and digits')
        : shaped(document, `${at}.accountingId`, /^\d{6}$/, '6 digits'),
      paySystem === 'ONEPAY'
        ? shaped(
            document,
            `${at}.standardDocument`,
            /^([A-Z0-9]{9}|[A-Z0-9]{13,15})$/,
            '9, 13, 14 or 15 letters and digits under One Pay',
          )
        : within(document, `${at}.standardDocument`, 30),
      within(document, `${at}.purchaseRequest`, 30),
    ]),
  },
  {
    id: 'project',
    source: reportGuide('2.11'),
    kinds: REPORTS,
    inDraft: true,
    check: ({ document }) =>
      ['project', ...document.lines.map((_, i) => `lines.${i}.project`)].map((path) =>
        shaped(document, path, /^[A-Z0-9]{3}$/, '3 letters and digits'),
      ),
  },
  {
    id: 'milstrip',
    source: propertyGuide('1.15'),
    kinds: SHIPMENTS,
    inDraft: true,
    check: eachLine(({ document, line, at, name, kind }) => {
      const numbers = line.milstrips.map(({ number }) => number);
      return [
        ...numbers.flatMap((_, j) => [
          ...required(document, [`${at}.milstrips.${j}.number`, !line.quantity && `${at}.quantity`]),
          shaped(
            document,
            `${at}.milstrips.${j}.number`,
            /^[A-Z0-9]{1,15}$/,
            'at most 15 letters and digits, with no dashes',
          ),
          sized(document, `${at}.milstrips.${j}.quantity`, [8, kind === 'property' ? 0 : 2]),
        ]),
        ...repeats(numbers).map((j): Fault => [
          `${at}.milstrips.${j}.number`,
          `MILSTRIP ${numbers[j]} is on ${name} twice.`,
        ]),
        numbers.join() === 'NONE' && [
          `${at}.milstrips`,
          `NONE may not be the only MILSTRIP of ${name}. Take it out.`,
        ],
        kind === 'property' &&
          numbers.length &&
          /^[A-Z]/.test(line.clin) && [
            `${at}.milstrips`,
            `In a property transfer, an exhibit line such as ${line.clin} may not have a MILSTRIP.`,
          ],
      ];
    }),
  },
  {
    id: 'milstrip-balance',
    source: reportGuide('2.15'),
    kinds: SHIPMENTS,
    check: eachLine(({ line, at, name }) => {
      const imbalance = milstripImbalance(line, name);
      return [
        imbalance && [
          `${at}.milstrips`,
          isZeroLot(line) ? `${imbalance} A zero lot's must add up to zero.` : imbalance,
        ],
      ];
    }),
  },
];
