import { MODES } from '../model/codes/modes';
import type { ContractDocument } from '../model/document/record';
import { readMode } from '../model/fields/read-transport';
import { found, warning, type Finding } from '../model/finding';
import { calendarDate, daysAfter, usDate } from '../model/values/dates';
import { lookUp } from '../model/values/text';
import { checkItems } from './items';
import { checkLines } from './lines';
import { checkPacking } from './packing';
import { checkValues } from './values';

/** A service such as UPS GROUND implies a mode and a carrier, so it must not outlive a change of either. */
export function checkCarrier({ mode, carrier, serviceType }: ContractDocument): Finding[] {
  const implied = readMode(serviceType);
  const scac = implied?.also?.carrier;
  // A parcel carrier's bare name does not say whether it goes by ground or by air.
  const isOpen = implied?.value === '5' && mode === 'J' && !serviceType.includes('GROUND');
  return found([
    scac &&
      lookUp(MODES, mode) &&
      mode !== implied.value &&
      !isOpen &&
      warning(
        'serviceType',
        `${serviceType} is mode ${implied.value}, but the mode of shipment is ${mode}. Correct one, and check the carrier.`,
      ),
    scac &&
      carrier &&
      carrier !== scac &&
      warning(
        'carrier',
        `The carrier is ${carrier}, but the type of service is ${serviceType}. Correct one.`,
      ),
  ]);
}

/** Further ahead than this, the year was probably mistyped. */
const MOST_DAYS_AHEAD = 180;

function checkShipDate({ shipped, orderDate }: ContractDocument, today: string): Finding[] {
  const day = calendarDate(shipped) ? shipped.slice(0, 10) : '';
  const doubt = (why: string): Finding[] => [
    warning('shipped', `The ship date, ${usDate(day)}, is ${why}. Check its year.`),
  ];
  if (day && calendarDate(orderDate) && day < orderDate.slice(0, 10))
    return doubt(`before the contract's date, ${usDate(orderDate)}`);
  return today && day > daysAfter(today, MOST_DAYS_AHEAD) ? doubt('more than six months away') : [];
}

/** What is wrong with a document whatever it is used for. A blank field is never wrong here. */
export const checkDocument = (document: ContractDocument, today: string): Finding[] => [
  ...checkValues(document, today),
  ...checkItems(document),
  ...checkLines(document),
  ...checkPacking(document),
  ...checkCarrier(document),
  ...checkShipDate(document, today),
];
