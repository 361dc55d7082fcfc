import type { Contract } from '../../model/library/contracts';
import { isTestsAlone } from '../../model/shipping/shipment';
import { joined } from '../../model/values/text';
import { exclusively } from '../../store/lock';
import { numbered } from '../editor/numbering';
import { storeNew } from '../home/actions';
import { messages } from '../shell/messages.svelte';
import { route } from '../shell/route.svelte';
import { openDeliveries } from './open-deliveries';

async function shipBalance(contract: Contract, clin?: string): Promise<void> {
  const open = await openDeliveries(contract);
  // A test is billed when it is done, so it does not go with the goods.
  const goods = open.filter((delivery) => !isTestsAlone(delivery));
  const chosen = clin
    ? open.filter(({ lines }) => lines.some((line) => line.clin === clin))
    : goods.length
      ? goods
      : open;
  if (!chosen.length) return messages.say('Everything on this contract has been shipped.');

  const { contract: number, order } = contract.terms;
  const ids: string[] = [];
  for (const delivery of chosen) {
    const shipment = await numbered(delivery);
    const own = shipment.shipmentNumber || (open.length > 1 && shipment.parties.shipTo.code);
    ids.push(
      await storeNew({ ...shipment, reference: joined([order.length > 4 ? order : number, own], '-') }),
    );
  }
  if (ids.length === 1) return route.go(`documents/${ids[0]}`);
  route.go(`?q=${encodeURIComponent(joined([number, order]))}`);
  messages.say(
    `The lines go to different places or on different terms, so there are ${ids.length} shipments.`,
  );
}

/**
 * Starts a shipment for each destination with something left, or only the one that holds `clin`.
 * The balances are read under the lock too, so that two tabs do not both ship what is left.
 */
export const shipFromContract = (contract: Contract, clin?: string): Promise<void> =>
  exclusively('numbers', () => shipBalance(contract, clin));
