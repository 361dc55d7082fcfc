import { balancesOf, contractKey, shipmentFrom, type Contract } from '../../model/library/contracts';
import { joined } from '../../model/text';
import { documentsOn } from '../../store/documents';
import { numbered } from '../editor/numbering';
import { start } from '../home/actions';
import { messages } from '../shell/messages.svelte';

export async function shipFromContract(contract: Contract): Promise<void> {
  const shipped = (await documentsOn(contractKey(contract.terms))).map(({ quantities }) => quantities);
  const shipment = await numbered(shipmentFrom(contract, balancesOf(contract, shipped)));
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
