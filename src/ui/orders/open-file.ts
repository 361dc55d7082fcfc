import type { ContractFile } from '../../model/library/award-record';
import { contractFileBytes } from '../../store/attachments';
import { downloadBlob } from '../shell/files';

export async function openContractFile(file: ContractFile): Promise<void> {
  const blob = new Blob([(await contractFileBytes(file)) as Uint8Array<ArrayBuffer>], {
    type: file.isPdf ? 'application/pdf' : 'text/plain;charset=utf-8',
  });
  // The address is never revoked: the viewer needs it again to save or reload.
  const isShown = (!file.isPdf || navigator.pdfViewerEnabled) && window.open(URL.createObjectURL(blob));
  if (!isShown) downloadBlob(file.name, blob);
}
