import { storedContractOf, unreviewed } from '../../intake/awards/plan';
import type { ReadAward } from '../../intake/awards/read';
import type { ContractFile } from '../../model/library/award-record';
import type { Contract } from '../../model/library/contracts';
import { contractFileBytes } from '../../store/attachments';
import { downloadBlob } from '../shell/files';
import { settings, today } from '../shell/settings.svelte';
import { work } from '../shell/work.svelte';

export async function openContractFile(file: ContractFile): Promise<void> {
  const blob = new Blob([(await contractFileBytes(file)) as Uint8Array<ArrayBuffer>], {
    type: file.isPdf ? 'application/pdf' : 'text/plain;charset=utf-8',
  });
  // The address is never revoked: the viewer needs it again to save or reload.
  const isShown = (!file.isPdf || navigator.pdfViewerEnabled) && window.open(URL.createObjectURL(blob));
  if (!isShown) downloadBlob(file.name, blob);
}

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
