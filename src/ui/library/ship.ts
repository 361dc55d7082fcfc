import { balancesOf, contractKey, shipmentFrom, type Contract } from '../../model/library/contracts';
import { withLatestAddresses } from '../../model/library/addresses';
import { withCompany } from '../../model/library/company';
import { listAddresses } from '../../store/library';
import { settings } from '../shell/settings.svelte';
import { joined } from '../../model/text';
import { documentsOn } from '../../store/documents';
import { numbered } from '../editor/numbering';
import { start } from '../home/actions';
import { messages } from '../shell/messages.svelte';

export async function shipFromContract(contract: Contract): Promise<void> {
  const shipped = (await documentsOn(contractKey(contract.terms))).map(({ quantities }) => quantities);
  const addresses = withCompany(await listAddresses(), settings.current);
  const shipment = await numbered(
    withLatestAddresses(shipmentFrom(contract, balancesOf(contract, shipped)), addresses),
  );
  if (!shipment.lines.length && contract.terms.lines.length)
    return messages.say('Everything on this contract has been shipped.');
  await start({
    ...shipment,
    reference: joined(
      [shipment.order.length > 4 ? shipment.order : shipment.contract, shipment.shipmentNumber],
      '-',
    ),
  });
}
