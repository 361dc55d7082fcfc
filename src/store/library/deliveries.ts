import { lineKey, withValue } from '../../model/document/paths';
import type { ContractDocument } from '../../model/document/record';
import {
  withCompany,
  withKnownAddresses,
  withLatestAddresses,
  withWellKnown,
} from '../../model/library/addresses';
import { balancesOf } from '../../model/library/balances';
import { contractKey, type Contract } from '../../model/library/contracts';
import { deliveriesOf, withBasicPackaging } from '../../model/library/deliveries';
import { withoutLaterDeliveries } from '../../model/library/due-lines';
import { openDrift, type Drift } from '../../model/library/order-drift';
import { withPartPackaging } from '../../model/library/parts';
import { documentsOn, loadIfSound } from '../documents/documents';
import { digestsOn } from '../documents/on-contract';
import type { Summary } from '../documents/summary';
import { loadState } from '../history';
import { loadSettings } from '../preferences';
import { contractFor } from './contracts';
import { addressesFor, listAddresses, partsFor } from './entries';

/** An order with its terms as a new shipment takes them: its basic contract's packaging, and today's addresses. */
export async function asShipped(contract: Contract): Promise<Contract> {
  const { terms } = contract;
  const basic = terms.order ? await contractFor(contractKey({ ...terms, order: '' })) : undefined;
  const known = await addressesFor(Object.values(terms.parties).map(({ code }) => code));
  const addresses = withCompany(known, await loadSettings());
  return { ...contract, terms: withLatestAddresses(withBasicPackaging(terms, basic?.terms), addresses) };
}

/**
 * Fills in the library's packaging for lines that have none. It is only a default, so a later change to it does
 * not count as a difference from the order.
 */
export async function withKnownPackaging(order: Contract): Promise<Contract> {
  const { lines } = order.terms;
  const parts = await partsFor(lines.filter(({ preservation }) => !preservation));
  return withValue(
    order,
    'terms.lines',
    lines.map((line) => withPartPackaging(line, parts)),
  );
}

/** The CLINs that have no packaging but the library's. */
export async function packedAsRemembered(contract: Contract): Promise<string[]> {
  const order = await asShipped(contract);
  return (await withKnownPackaging(order)).terms.lines
    .filter((line, i) => line !== order.terms.lines[i])
    .map(({ clin }) => clin);
}

/** What remains on an order, or of some of its lines, as shipments with no number and no date. The document `exceptId` does not count. */
export async function openDeliveries(
  contract: Contract,
  { exceptId, clins }: { exceptId?: string; clins?: string[] } = {},
): Promise<ContractDocument[]> {
  const shipped = await documentsOn(contractKey(contract.terms), exceptId);
  const order = await withKnownPackaging(await asShipped(contract));
  const all = balancesOf(order, shipped);
  const balances = clins
    ? all.filter(({ line }) => clins.includes(lineKey(line)))
    : withoutLaterDeliveries(all);
  if (clins && !balances.length) return [];
  const addresses = withWellKnown(withCompany(await listAddresses(), await loadSettings()));
  const ordered = new Map(order.terms.lines.map((line) => [lineKey(line), line.quantity]));
  return deliveriesOf(order.terms, balances).map((delivery) => ({
    ...withKnownAddresses(delivery, addresses),
    // Each line records the quantity ordered, so that a later change to the order can be noticed.
    lines: delivery.lines.map((line) => ({ ...line, ordered: ordered.get(lineKey(line)) ?? '' })),
  }));
}

/** How a stored shipment differs from its order. */
export async function storedDrift(id: string): Promise<Drift | undefined> {
  const stored = await loadIfSound(id);
  const contract = stored && (await contractFor(stored.summary.contractKey));
  if (!stored || !contract) return undefined;
  const order = await asShipped(contract);
  const others = await digestsOn(stored.summary.contractKey, id);
  return openDrift(stored.document, await loadState(id), order, others);
}

/** The unsent shipments that differ from an order. */
export async function driftingShipments({ terms }: Contract): Promise<Summary[]> {
  const drifting: Summary[] = [];
  for (const summary of await documentsOn(contractKey(terms)))
    if (!(await loadState(summary.id)).isLocked && (await storedDrift(summary.id))) drifting.push(summary);
  return drifting;
}
