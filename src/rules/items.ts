import { decimal } from '../model/values/decimal';
import type { Line, ContractDocument } from '../model/document/record';
import { error, warning, type Finding } from '../model/finding';
import { rangeEnds } from '../model/identifiers/serial-range';
import { rangeOnOffer } from '../model/shipping/item-runs';
import { embeddedPartsOf, itemsOf, uiiCount, uiiIssuer, uiiPartsOf } from '../model/shipping/items';
import { lineName } from '../model/document/paths';
import { isLot, isZeroLot } from '../model/shipping/shipment';
import { memoizedWhile } from '../model/values/memo';
import { counted, quoted, withCommas } from '../model/values/text';

function checkCount(line: Line, path: string, name: string, isRepair: boolean): Finding[] {
  // A repair's billed quantity is not a count of items. With "items repaired" blank, the UIIs give the count.
  if (isRepair && !line.itemsRepaired && uiiCount(line)) return [];
  const shipped = isZeroLot(line) ? line.actualQuantity : (isRepair && line.itemsRepaired) || line.quantity;
  const quantity = decimal(shipped);
  const count = itemsOf(line).length;
  const uiis = uiiCount(line);
  const has = `The quantity of ${name} is ${shipped}, but it has ${counted(count, uiis ? 'UII' : 'serial number')}.`;
  if (!count && line.uiisRequired === 'YES')
    return [warning(`${path}.items`, `UIIs are required on ${name}, and it has none yet.`)];
  // A lot may hold any number of items.
  if (!count || !quantity || (isLot(line) && !isZeroLot(line)) || quantity.eq(count)) return [];
  return [
    quantity.lt(count)
      ? error(`${path}.quantity`, `${has} Remove some, or correct the quantity.`)
      : warning(`${path}.quantity`, `${has} Add the rest, or correct the quantity.`),
  ];
}

/** By the path of each repeated UII, the name of the line that had it earlier. */
type Repeats = Map<string, string>;

function checkLineItems(line: Line, i: number, shipment: ContractDocument, repeats: Repeats): Finding[] {
  const findings: Finding[] = [];
  const name = lineName(shipment, i);
  const checkUii = (uii: string, problem: string | undefined, path: string): void => {
    const earlier = repeats.size && repeats.get(path);
    if (problem) findings.push(error(path, problem));
    if (earlier)
      findings.push(
        error(path, `UII ${quoted(uii)} is repeated: it is already on ${earlier}. Each item has its own.`),
      );
  };
  const serials = new Set<string>();
  const issuer = uiiIssuer(line, shipment);
  let hasToldOfIssuer = false;

  line.items.forEach((item, j) => {
    const path = `lines.${i}.items.${j}`;
    if (item.uii) {
      const { problem, enterprise } = uiiPartsOf(item, line, shipment);
      checkUii(item.uii, problem, `${path}.uii`);
      if (!problem && issuer && enterprise && enterprise !== issuer && !hasToldOfIssuer) {
        hasToldOfIssuer = true;
        findings.push(
          warning(
            `${path}.uii`,
            `UII ${item.uii} was issued by ${enterprise}, not ${issuer}. If that is right, enter ${enterprise} as the line's UII issuer (MFR-ID).`,
          ),
        );
      }
    }
    if (serials.has(item.serial))
      findings.push(error(`${path}.serial`, `Serial number ${quoted(item.serial)} is repeated on ${name}.`));
    if (item.serial) serials.add(item.serial);
    if (rangeEnds(item.serial)) {
      findings.push(
        error(
          `${path}.serial`,
          `${quoted(item.serial)} is not a range: its ends must count upward and share their letters, as in X001 - X012.`,
        ),
      );
    }
    item.embedded.forEach(
      (inner, k) =>
        inner.uii && checkUii(inner.uii, embeddedPartsOf(inner).problem, `${path}.embedded.${k}.uii`),
    );
  });
  const range = rangeOnOffer(line);
  if (range)
    findings.push(
      warning(
        `lines.${i}.items.${range.index}.serial`,
        `${quoted(line.items[range.index]?.serial ?? '')} was taken as one serial number. If it is a range of ${withCommas(range.count)}, write it ${range.spaced}.`,
      ),
    );
  findings.push(...checkCount(line, `lines.${i}`, name, shipment.repair === 'Y'));
  return findings;
}

const keptLineFindings = memoizedWhile(checkLineItems, (line, i, shipment, repeats) => [
  i,
  uiiIssuer(line, shipment),
  shipment.repair,
  ...(repeats.size ? [[...repeats].join()] : []),
]);

/** UIIs that are malformed or repeated, repeated serials, and counts that miss the quantity. */
export function checkItems(shipment: ContractDocument): Finding[] {
  const seen = new Map<string, number>();
  return shipment.lines.flatMap((line, i) => {
    const repeats: Repeats = new Map();
    const meet = (uii: string, j: number, k?: number): void => {
      if (!uii) return;
      const earlier = seen.get(uii);
      if (earlier !== undefined)
        repeats.set(
          `lines.${i}.items.${j}${k === undefined ? '' : `.embedded.${k}`}.uii`,
          lineName(shipment, earlier),
        );
      seen.set(uii, i);
    };
    line.items.forEach(({ uii, embedded }, j) => {
      meet(uii, j);
      embedded.forEach((inner, k) => meet(inner.uii, j, k));
    });
    return keptLineFindings(line, i, shipment, repeats);
  });
}
