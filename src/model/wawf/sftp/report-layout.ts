import { layoutLines, lineFault, namesIn, type Layout } from './layout';

/**
 * The receiving report's own guide (FTP Appendix E) was not at hand. The unconfirmed lines take their
 * numbers from the blocks of the DD 250, as the confirmed ones do.
 */
export const REPORT_LAYOUT: Layout = {
  isChecked: false,
  lines: layoutLines(
    'A*userId',
    'B*=RR?',
    'D*action?^draft',
    '1*contract^order^issueDate',
    '1A?*currency',
    '1B*contractType',
    '1D?*referenceContract',
    '2?*shipmentNumber^finalShipment',
    '2D?*email.address',
    '3?*shipDate^estimated^estimatedDelivery',
    '4?*billOfLading^billType^tcn^mode^weight^cube^carrier^containerCode^accountCode',
    '4A?*tracking.type^tracking.number^tracking.description',
    '6?*invoiceNumber^invoiceDate',
    '8?*inspectionPoint^acceptancePoint^suppliesOrServices',
    '9?*cage',
    '10?*admin',
    '10B?*issueBy',
    '10D?*inspectBy^inspectByExtension',
    '11?*shipFrom^shipFromExtension^fob',
    '12?*payOffice',
    '12B?*lpo^lpoExtension',
    '13?*shipTo^shipToExtension',
    '13B?*acceptBy^acceptByExtension',
    '14?*markFor^markForExtension',
    '14B?*markForComment.text',
    '15*line.clin',
    '15A?*line.aai^line.sdn^line.purchaseRequest^line.project',
    '15B?*line.acrn.code^line.acrn.amount',
    '16*line.product.id?^line.product.qualifier?',
    '16A?*line.description.text',
    '16B?*line.milstrip.number^line.milstrip.quantity',
    '16C?*line.uid.type^line.uid.enterprise^line.uid.partNumber^line.uid.agency^line.uid.lot',
    '16D?*line.uid.unit.serial^line.uid.unit.uii',
    '16E?*line.handling.code^line.handling.text',
    '17?*line.quantity^line.actualQuantity',
    '18?*line.unit',
    '19?*line.unitPrice',
    '20?*line.furnished^line.advice^line.multiBox',
    '21?*certificateOfConformance^alternateRelease^fmsCase^packLater^transportLater',
    '23?*comment.text',
    '25?*hasAttachments',
    '26*attachment.name',
    '28?*pack.tag^pack.outerTag',
    '29?*pack.content.clin^pack.content.quantity',
    '29A?*pack.item.uii',
  ),
};

/** All that a receiving report has to put in a layout. */
export const REPORT_VALUES = namesIn(REPORT_LAYOUT.lines);

/** Why a user's layout cannot be used, if it cannot. */
export function layoutFault({ lines }: Layout): string | undefined {
  for (const line of lines) {
    const fault = lineFault(line, REPORT_VALUES);
    if (fault) return `Line "${line.label}" of the SFTP layout: ${fault}`;
  }
  return namesIn(lines).includes('draft')
    ? undefined
    : 'The SFTP layout has no place for the draft flag. Give it one.';
}
