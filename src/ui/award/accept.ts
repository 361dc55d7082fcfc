import { Refusal } from '../../model/finding';
import { withFiles, type ContractFile } from '../../model/library/award-record';
import { contractKey, type Contract } from '../../model/library/contracts';
import { addressesIn } from '../../model/shipping/shipment';
import { storedText } from '../../model/document/stored-text';
import { counted, joined } from '../../model/values/text';
import { keepContractFile } from '../../store/attachments';
import { inTransaction } from '../../store/database';
import { documentsOn, newId } from '../../store/documents/documents';
import { learnAddresses, listContracts, saveContract, updateContract } from '../../store/library';
import type { Summary } from '../../store/documents/summary';
import { shipFromContract } from '../library/ship';
import { messages } from '../shell/messages.svelte';
import { route } from '../shell/route.svelte';
import { today } from '../shell/settings.svelte';
import { contractAfter, isOneShipment, storedContractOf, type Reviewed } from './plan';

const bytesOf = async (source: Blob): Promise<Uint8Array> => new Uint8Array(await source.arrayBuffer());

export const shipmentsOn = async ({ terms }: Pick<Contract, 'terms'>): Promise<Summary[]> =>
  (await documentsOn(contractKey(terms))).filter(({ form }) => form === 'DD250');

/** Merges with the contract as it is stored at this moment, which another tab may have changed. */
export async function storeAward(
  reviewed: Reviewed,
  source: Blob,
): Promise<{ contract: Contract; before?: Contract }> {
  const bytes = await bytesOf(source);
  return inTransaction(async () => {
    const before = storedContractOf(reviewed, await listContracts());
    const contract = contractAfter(reviewed, before, newId());
    await keepContractFile(reviewed.file, bytes);
    await saveContract(contract);
    // Only once, so that an address corrected in the library stays corrected.
    if (!before) await learnAddresses(addressesIn(contract.terms));
    return { contract, before };
  });
}

/** Goes to the award's one shipment, which is made if there is none yet, or else to its contract. */
export async function openAward(
  { award }: Reviewed,
  { contract, before }: Awaited<ReturnType<typeof storeAward>>,
): Promise<void> {
  const shipments = await shipmentsOn(contract);
  const isOne = isOneShipment(award, contract, today());
  const isSame = !!before && storedText(before.terms) === storedText(contract.terms);
  const only = isOne && isSame && shipments.length === 1 && shipments[0];
  route.go(only ? `documents/${only.id}` : `library/contracts/${contract.id}`, { replace: true });
  if (isOne && !shipments.length) return shipFromContract(contract);
  messages.say(
    joined([
      isSame ? 'The contract is unchanged.' : `The contract ${before ? 'was updated' : 'is in the library'}.`,
      shipments.length > 0 &&
        `It has ${counted(shipments.length, 'shipment')} already, so none was made or changed.`,
    ]),
  );
}

export async function keepModification(id: string, file: ContractFile, source: Blob): Promise<void> {
  const bytes = await bytesOf(source);
  await inTransaction(async () => {
    if (!(await updateContract(id, (contract) => withFiles(contract, [file]))))
      throw new Refusal('That contract is not in the library any more, so the modification was not kept.');
    await keepContractFile(file, bytes);
  });
}
