import { balancesOf, contractKey, type Contract } from '../../model/library/contracts';
import { withLatestAddresses } from '../../model/library/addresses';
import { withCompany } from '../../model/library/company';
import { deliveriesOf } from '../../model/library/deliveries';
import { listAddresses } from '../../store/library';
import { settings, today } from '../shell/settings.svelte';
import { joined } from '../../model/text';
import { documentsOn } from '../../store/documents';
import { exclusively } from '../../store/lock';
import { numbered } from '../editor/numbering';
import { storeAndOpen } from '../home/actions';
import { messages } from '../shell/messages.svelte';

/** The balances are read under the lock too, so that two tabs do not both ship what is left. */
export const shipFromContract = (contract: Contract): Promise<void> =>
  exclusively('numbers', () => shipBalance(contract));

async function shipBalance(contract: Contract): Promise<void> {
  const shipped = (await documentsOn(contractKey(contract.terms))).map(({ quantities }) => quantities);
  const addresses = withCompany(await listAddresses(), settings.current);
  const [delivery] = deliveriesOf(
    withLatestAddresses(contract.terms, addresses),
    balancesOf(contract, shipped),
    today(),
  );
  if (!delivery) return messages.say('Everything on this contract has been shipped.');
  const shipment = await numbered(delivery);
  await storeAndOpen({
    ...shipment,
    reference: joined(
      [shipment.order.length > 4 ? shipment.order : shipment.contract, shipment.shipmentNumber],
      '-',
    ),
  });
}
