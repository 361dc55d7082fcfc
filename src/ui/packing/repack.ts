import type { Shipment } from '../../model/document';
import { packingLosses } from '../../model/packing/losses';
import { joined } from '../../model/text';
import type { Editor } from '../editor/editor.svelte';

/** Changes the packing. If there is something to say, or something entered was lost, it says so with Undo. */
export function repack(editor: Editor, shipment: Shipment, remark = ''): void {
  const text = joined([remark, packingLosses(editor.shipment, shipment)]);
  if (text) editor.replaceAndSay(shipment, text);
  else editor.replace(shipment);
}
