import type { ContractDocument } from '../../model/document/record';
import { withKnownAddresses, withLatestAddresses } from '../../model/library/addresses';
import { withCompany } from '../../model/library/company';
import { balancesOf, contractKey, type Contract } from '../../model/library/contracts';
import { deliveriesOf, withBasicPackaging } from '../../model/library/deliveries';
import { withWellKnown } from '../../model/library/well-known-names';
import { documentsOn } from '../../store/documents/documents';
import { contractFor, listAddresses } from '../../store/library';
import { settings, today } from '../shell/settings.svelte';

/** What remains on a contract, leaving the document `exceptId` out of the count. */
export async function openDeliveries(contract: Contract, exceptId?: string): Promise<ContractDocument[]> {
  const shipped = (await documentsOn(contractKey(contract.terms), exceptId)).map(
    ({ quantities }) => quantities,
  );
  const addresses = withCompany(await listAddresses(), settings.current);
  const basic = contract.terms.order
    ? await contractFor(contractKey({ ...contract.terms, order: '' }))
    : undefined;
  const terms = withLatestAddresses(withBasicPackaging(contract.terms, basic?.terms), addresses);
  return deliveriesOf(terms, balancesOf({ ...contract, terms }, shipped), today()).map((delivery) =>
    withKnownAddresses(delivery, withWellKnown(addresses)),
  );
}
