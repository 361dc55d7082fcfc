import { Refusal } from '../../model/finding';
import { contractKey, orderTitle, type Contract } from '../../model/library/contracts';
import { openModification } from '../../model/library/modifications';
import { nextNumberFor } from '../../model/library/numbering';
import { openQuestions } from '../../model/library/questions';
import { hasNoGoods } from '../../model/shipping/shipment';
import { groupedBy } from '../../model/values/groups';
import { joined, listed } from '../../model/values/text';
import { digestsOn } from '../../store/documents/on-contract';
import { loadContract } from '../../store/library/contracts';
import { openDeliveries, packedAsRemembered } from '../../store/library/deliveries';
import { exclusively } from '../../store/lock';
import { numbered } from '../editor/numbering';
import { storeNew } from '../home/actions';
import { messages } from '../shell/messages.svelte';
import { route } from '../shell/route.svelte';
import { settings } from '../shell/settings.svelte';

/** What to ship of one order: some of its lines, or all that is left. */
export interface ShipRequest {
  id: string;
  clins?: string[];
}

/** The orders that wait for an answer before they ship. */
export const shipping = new (class {
  waiting = $state.raw<ShipRequest[]>();
})();

export async function sayRemembered(contract: Contract): Promise<void> {
  const clins = await packedAsRemembered(contract);
  if (clins.length)
    messages.ask(
      `${orderTitle(contract.terms)} gives no packaging for line ${listed(clins.slice(0, 5))}, so the library's for that part is used. Check it against the contract.`,
    );
}

async function startShipments({ id, clins }: ShipRequest): Promise<string[]> {
  const contract = await loadContract(id);
  if (!contract) return [];
  const open = await openDeliveries(contract, { clins });
  // What is not goods is billed when it is done.
  const goods = open.filter((delivery) => !hasNoGoods(delivery));
  await sayRemembered(contract);
  const { contract: number, order } = contract.terms;
  const ids: string[] = [];
  for (const delivery of clins || !goods.length ? open : goods) {
    const shipment = await numbered(delivery);
    const own = shipment.shipmentNumber || (open.length > 1 && shipment.parties.shipTo.code);
    ids.push(
      await storeNew({ ...shipment, reference: joined([order.length > 4 ? order : number, own], '-') }),
    );
  }
  return ids;
}

/** One document opens by itself, and several together. */
export const openTogether = (ids: string[]): void =>
  route.go(ids.length > 1 ? `together/${ids.join()}` : `documents/${ids[0]}`);

/**
 * Starts a shipment for each order and destination, and opens them. The balances are read under the lock
 * too, so that two tabs do not both ship what is left.
 */
export const shipNow = (requests: ShipRequest[]): Promise<void> =>
  exclusively('numbers', async () => {
    const ids: string[] = [];
    for (const request of requests) ids.push(...(await startShipments(request)));
    if (!ids.length) return messages.say('All of that is on a shipment already.');
    openTogether(ids);
    if (ids.length > requests.length)
      messages.say(
        `The lines go to different places or on different terms, so there are ${ids.length} shipments.`,
      );
  });

/** An order keeps the prefix that its shipments began with. */
export const lacksPrefix = async ({ terms }: Contract): Promise<boolean> =>
  !nextNumberFor(terms, await digestsOn(contractKey(terms)), settings.current);

/** Asks first for whatever has waited until now. `isAsked` says that the award's questions were on screen a moment ago. */
export async function ship(wanted: ShipRequest[], isAsked = false): Promise<void> {
  const requests = groupedBy(wanted, ({ id }) => id).map((own) => ({
    id: own[0].id,
    clins: own.every(({ clins }) => clins) ? own.flatMap(({ clins = [] }) => clins) : undefined,
  }));
  for (const { id } of requests) {
    const contract = await loadContract(id);
    if (!contract) continue;
    if (!contractKey(contract.terms))
      throw new Refusal('The order needs its contract number before it can ship.');
    if (
      openModification(contract) ||
      (!isAsked && openQuestions(contract).length) ||
      (await lacksPrefix(contract))
    ) {
      shipping.waiting = requests;
      return;
    }
  }
  await shipNow(requests);
}
