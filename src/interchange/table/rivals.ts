import type { Party } from '../../model/document/record';
import { PARTY_FIELDS } from '../../model/fields/party';
import { splitAddress } from '../../model/shipping/address';
import { groupedBy } from '../../model/values/groups';
import { listed, quoted } from '../../model/values/text';
import { TARGET_BY_ID, isUnitColumn } from '../assemble/targets';
import { holdsOneValue, meaningOf } from './agreement';
import type { Column } from './column';
import { IGNORE, vaguenessOf } from './headings';

/** The values that one column gives for one field. A column of whole addresses makes a claim for each part. */
interface Claim {
  index: number;
  column: Column;
  field: string;
  values: string[];
}

function claimsOf(column: Column, index: number, values: string[]): Claim[] {
  const { target } = column;
  const scope = TARGET_BY_ID.get(target)?.scope;
  if (scope === 'party' && !target.includes('.')) {
    const parties = values.map(splitAddress);
    return (Object.keys(PARTY_FIELDS) as (keyof Party)[])
      .map((key) => ({
        index,
        column,
        field: `${target}.${key}`,
        values: parties.map((party) => party[key]),
      }))
      .filter((claim) => claim.values.some(Boolean));
  }
  // Address 1 and Address 2 are the lines of one street, as Notes and Remarks are of one note.
  const gathers = !isUnitColumn(target) && target !== 'line.uiiPartNumber' && !holdsOneValue(target);
  return gathers ? [] : [{ index, column, field: target, values }];
}

const namesOf = (claims: Claim[]): string =>
  listed(
    claims
      .map(({ column }) => column.heading)
      .sort()
      .map(quoted),
  );

/** The changes to the columns that feed one field, by their index. */
function verdictOn(claims: Claim[], today: string): [number, Partial<Column>][] {
  const field = claims[0]?.field ?? '';
  const caption = TARGET_BY_ID.get(field)?.caption;
  const isFilled = ({ values }: Claim): boolean => values.some(Boolean);
  const vagueness = ({ column }: Claim): number => vaguenessOf(column.heading, column.target);
  const ranked = claims.toSorted(
    (a, b) =>
      Number(isFilled(b)) - Number(isFilled(a)) ||
      vagueness(a) - vagueness(b) ||
      (a.column.heading < b.column.heading ? -1 : 1),
  );
  const [best, ...others] = ranked as [Claim, ...Claim[]];
  const meaning = (value = ''): string => meaningOf({ target: field, value }, today);
  const differs = ({ values, column }: Claim): boolean =>
    (column.unit ?? '') !== (best.column.unit ?? '') ||
    values.some((value, row) => value !== best.values[row] && meaning(value) !== meaning(best.values[row]));
  const rivals = others.filter((claim) => isFilled(claim) && differs(claim));
  const isAddress = TARGET_BY_ID.get(field)?.scope === 'party';
  // A whole address says more than the part that another column repeats.
  if (isAddress && !rivals.length) return [];

  const tied = rivals.filter((claim) => vagueness(claim) === vagueness(best));
  if (tied.length) {
    const message = `The columns ${namesOf([best, ...tied])} each give ${caption}, and they differ, so none was used. Leave one out, or rename it.`;
    const outcome = `${namesOf([best, ...tied])} each give ${caption}. Leave one out`;
    return ranked.map(({ index }, i) => [
      index,
      { target: '', isUsed: false, isOpen: true, outcome, said: i ? undefined : ['error', message] },
    ]);
  }
  const name = quoted(best.column.heading);
  return others.map((claim): [number, Partial<Column>] => {
    const isRival = rivals.includes(claim);
    const why = isRival ? 'is the more exact heading' : isFilled(claim) ? 'says the same' : 'has the values';
    // An empty Qty Shipped may mean that nothing has shipped.
    const isDoubtful = isRival || (!isFilled(claim) && isFilled(best) && vagueness(claim) < vagueness(best));
    const message = `The columns ${name} and ${quoted(claim.column.heading)} both give ${caption}. ${name} ${why}, so it is used.`;
    return [
      claim.index,
      {
        target: IGNORE,
        isUsed: false,
        outcome: `${name} ${why}`,
        said: [isDoubtful ? 'warning' : 'notice', message],
      },
    ];
  });
}

/** Leaves each field one column: the one with the most exact heading, or none when two are equal and differ. */
export function withoutRivals(columns: Column[], values: string[][], today: string): Column[] {
  const claims = columns.flatMap((column, i) => (column.isUsed ? claimsOf(column, i, values[i] ?? []) : []));
  const changes = new Map(
    groupedBy(claims, ({ field }) => field)
      .filter((group) => group.length > 1)
      // The lines of a name or a street gather, unless a whole address gives them too.
      .filter(
        (group) =>
          !/\.(name|street)$/.test(group[0].field) ||
          group.some(({ column }) => !column.target.includes('.')),
      )
      .flatMap((group) => verdictOn(group, today)),
  );
  return columns.map((column, i) => ({ ...column, ...changes.get(i) }));
}
