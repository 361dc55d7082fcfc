import type { ContractDocument } from '../model/document/record';
import { warning, type Finding } from '../model/finding';
import { calendarDate, daysAfter, usDate } from '../model/values/dates';
import { checkCarrier } from './carrier';
import { checkItems } from './items';
import { checkLines } from './lines';
import { checkPacking } from './packing';
import { checkValues } from './values';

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
