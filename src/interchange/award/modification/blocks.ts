import { loose } from '../search';

const caption = ({ source }: RegExp): RegExp => loose(new RegExp(`(?<![\\w.])${source}`, 'i'));

/** The SF 30's captions, by block. Its revisions and the agencies' own copies spell them a little differently. */
export const CAPTIONS = {
  '2': caption(/2\. AMENDMENT \/ MODIFICATION (NO\b\.?|NUMBER)?/),
  '3': caption(/3\. EFFECTIVE DATE/),
  '4': caption(/4\. REQUISITION/),
  '6': caption(/6\. ISSUED BY/),
  '10A': caption(/10A\. MOD(IFICATION|\.)? OF CONTRACT( \/ ORDER (NO\b\.?|NUMBER))?/),
  '10B': caption(/10B\. DATED/),
  '14': caption(/14\. DESCRIPTION OF AMENDMENT( \/ MODIFICATION)?:?/),
};

/** The lines that stand in each block. A block that was not located is missing. */
export interface Blocks {
  number?: string[];
  date?: string[];
  contract?: string[];
}
