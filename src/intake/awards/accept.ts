import { storedText } from '../../model/document/stored-text';
import { titleFrom } from '../../model/filing/title';
import { Refusal } from '../../model/finding';
import { withFiles } from '../../model/library/award-record';
import { contractKey, orderTitle, type Contract } from '../../model/library/contracts';
import { withModifications } from '../../model/library/modifications';
import { addressesIn } from '../../model/shipping/shipment';
import { joined, listed } from '../../model/values/text';
import { keepContractFile } from '../../store/attachments';
import { inTransaction } from '../../store/database';
import { documentsOn } from '../../store/documents/documents';
import type { Summary } from '../../store/documents/summary';
import {
  contractsFor,
  keepContractVersion,
  listContracts,
  loadContract,
  saveContract,
  updateContract,
} from '../../store/library/contracts';
import { driftingShipments } from '../../store/library/deliveries';
import { addressesFor, learnAddresses, learnParts } from '../../store/library/entries';
import { newId } from '../../store/version-vector';
import type { ReadAward } from './read';
import { contractAfter, storedContractOf, termsAsRead, type Reviewed } from './plan';

export const shipmentsOn = async ({ terms }: Pick<Contract, 'terms'>): Promise<Summary[]> =>
  (await documentsOn(contractKey(terms))).filter(({ form }) => form === 'DD250');

export interface Added {
  contract: Contract;
  before?: Contract;
}

/** Merges with the order as it is stored at this moment, which another tab may have changed. */
export async function storeAward(reviewed: Reviewed, bytes: Uint8Array, known?: Contract[]): Promise<Added> {
  return inTransaction(async () => {
    const same = await contractsFor(contractKey(termsAsRead(reviewed)));
    const found = storedContractOf(reviewed, [...same, ...(known ?? (await listContracts()))]);
    const before = found && (await loadContract(found.id));
    const contract = contractAfter(reviewed, before, newId());
    await keepContractFile(reviewed.file, bytes);
    if (before && isChanged({ contract, before }))
      await keepContractVersion(before, 'Its award was read again.');
    await saveContract(contract);
    // An address that the library has may have been corrected there.
    const named = before ? [] : addressesIn(contract.terms);
    const held = (await addressesFor(named.map(({ code }) => code))).map(({ code }) => code);
    await learnAddresses(named.filter(({ code }) => !held.includes(code)));
    // A request for quotation may differ from its award, and a line with no packaging has nothing to teach.
    if (!before && reviewed.award.kind !== 'rfq')
      await learnParts(contract.terms.lines.filter(({ preservation }) => preservation));
    return { contract, before };
  });
}

const isChanged = ({ contract, before }: Added): boolean =>
  !before || storedText(before.terms) !== storedText(contract.terms);

/** What adding some awards did, and which waiting shipments now differ from their orders. */
export async function addedText(all: Added[]): Promise<string> {
  const again = all.filter(({ before }) => before);
  const changed = again.filter(isChanged);
  const drifting: Summary[] = [];
  for (const { contract } of all) drifting.push(...(await driftingShipments(contract)));
  const subject = (some: Added[]): string =>
    some.length > 1 ? `${some.length} orders were` : `${orderTitle((some[0] as Added).contract.terms)} was`;
  const said = (some: Added[], what: string): string | false =>
    some.length > 0 && `${subject(some)} ${what}.`;
  return joined([
    said(
      all.filter(({ before }) => !before),
      'added',
    ),
    said(changed, 'updated'),
    said(
      again.filter((one) => !changed.includes(one)),
      'there already, and unchanged',
    ),
    drifting.length > 0 &&
      `${listed(drifting.map(titleFrom))} ${drifting.length > 1 ? 'differ from their orders' : 'differs from its order'}.`,
  ]);
}

export async function keepModification(
  id: string,
  { award, file }: ReadAward,
  bytes: Uint8Array,
): Promise<void> {
  const modification = { number: '', date: '', text: '', ...award.modification, fileId: file.id };
  await inTransaction(async () => {
    if (
      !(await updateContract(id, (contract) =>
        withModifications(withFiles(contract, [file]), [modification]),
      ))
    )
      throw new Refusal('That order is not here any more, so the modification was not kept.');
    await keepContractFile(file, bytes);
  });
}
