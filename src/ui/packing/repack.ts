import type { ContractDocument } from '../../model/document/record';
import { packingLosses } from '../../model/shipping/packing/losses';
import { joined } from '../../model/values/text';
import type { Editor } from '../editor/editor.svelte';

/** Changes the packing. If there is something to say, or something entered was lost, it says so with Undo. */
export function repack(editor: Editor, shipment: ContractDocument, remark = ''): void {
  const text = joined([remark, packingLosses(editor.document, shipment)]);
  if (text) editor.replaceAndSay(shipment, text);
  else editor.replace(shipment);
}
