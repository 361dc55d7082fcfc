import type { ContractFile } from '../../model/library/award-record';
import type { Contract } from '../../model/library/contracts';
import { contractFileBytes } from '../../store/attachments';
import { storedContractOf, unreviewed } from '../award/plan';
import { settings, today } from '../shell/settings.svelte';
import { work } from '../shell/work.svelte';
import type { ReadAward } from '../worker/read-award';

/** Reads an order's file again, which tells where each value stands. Nothing when the file gives no award any more. */
export async function readStoredAward(
  contract: Contract,
  file: ContractFile,
): Promise<ReadAward | undefined> {
  const options = {
    today: today(),
    referenceMethod: settings.current.referenceMethod,
    fallbackReference: file.name,
  };
  const all = await work.run(`Reading ${file.name}`, 'readAwards', {
    bytes: await contractFileBytes(file),
    options,
  });
  const awards = all
    .filter(({ award }) => award.kind !== 'modification')
    .map(({ award }) => ({ award, file }));
  return awards.find((read) => storedContractOf(unreviewed(read), [contract])) ?? awards[0];
}
