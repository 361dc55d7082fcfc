import type { ContractDocument } from '../../model/document/record';
import { error, found, type Finding } from '../../model/finding';
import { lineName } from '../../model/document/paths';
import { comboParties, itemReferences, shipmentReferences } from './combo';
import { present } from './segment';

/** What outgrows the 857's repeat limits. It is counted on the segments themselves. */
export function checkComboRoom(shipment: ContractDocument, isRepair: boolean): Finding[] {
  const references = present(shipmentReferences(shipment, isRepair)).length;
  const parties = present(comboParties(shipment, isRepair)).filter(([id]) => id === 'N1').length;
  return found([
    references > 20 &&
      error(
        shipment.comments ? 'comments' : 'attachments',
        `An 857 holds 20 references, and this needs ${references}: each 45 characters of comments or mark-for text is one, as is each attachment and tracking number. Shorten them (857 guide, 1.8).`,
      ),
    parties > 10 &&
      error(
        'parties',
        `This 857 names ${parties} parties, and X12 allows 10 in the loop. Leave out an optional one, such as Issued by, or use the copy sheet. A file that fails the syntax check brings no e-mail.`,
      ),
    ...shipment.lines.map((line, i) => {
      const count = present(itemReferences(line, shipment, isRepair)).length;
      return (
        count > 10 &&
        error(
          `lines.${i}.milstrips`,
          `An 857 holds 10 MILSTRIPs, ACRNs and other references on a line, and ${lineName(shipment, i)} has ${count}. Send an 856 instead (857 guide, 1.25).`,
        )
      );
    }),
  ]);
}
