import type { RoleName } from '../../fields/party';
import { layoutLines } from './layout';

/** The parties in the order of their lines: the labels of the code and of the address, and the code's name in the layout. */
export const FINANCING_PARTIES: {
  role: RoleName;
  labels: [string, string];
  name: string;
  hasExtension?: true;
}[] = [
  { role: 'prime', labels: ['5', '5A'], name: 'cage', hasExtension: true },
  { role: 'admin', labels: ['6', '6A'], name: 'admin' },
  { role: 'inspection', labels: ['6B', '6C'], name: 'inspectBy', hasExtension: true },
  { role: 'payOffice', labels: ['7', '7A'], name: 'payOffice' },
  { role: 'officer', labels: ['8', '8A'], name: 'officer', hasExtension: true },
  { role: 'lpo', labels: ['8B', '8C'], name: 'lpo', hasExtension: true },
  { role: 'issuedBy', labels: ['9', '9A'], name: 'issueBy' },
];

const ADDRESS_VALUES =
  'name1 name2 name3 street1 street2 street3 street4 city state postal country militaryQualifier militaryLocation'.split(
    ' ',
  );

/** FTP Guide Appendix L. Our copy lacks the section on line 2. */
export const FINANCING_LINES = layoutLines(
  'A*userId',
  'B*formType',
  'D*action^draft',
  '1*contract^order^issueDate',
  '1A*currency',
  '1B*contractType',
  '1D*referenceContract',
  '2*requestNumber?',
  '2D*email.address',
  '3*invoiceNumber^invoiceDate',
  '4*^^fms',
  ...FINANCING_PARTIES.flatMap(({ labels, name, hasExtension }) => [
    `${labels[0]}*${name}${hasExtension ? `^${name}Extension` : ''}`,
    `${labels[1]}*${ADDRESS_VALUES.map((value) => `${name}Address.${value}`).join('^')}`,
  ]),
  '13*line.clin',
  '13A*line.aai^line.acrnCode^line.acrnAmount^line.sdn',
  '13B*line.purchaseRequest',
  '14*line.event.id^line.event.code^line.event.acrn^line.event.quantity^line.event.unit^line.event.price',
  '14A*line.event.description.text',
  '14B*line.acrn.code^line.acrn.amount',
  '15*line.quantity^line.unit',
  '16*line.amount',
  '17*lastCommunication^encumbranceDate^financialInfoDate^^certified',
  '18*comment.text',
  '19*hasAttachments',
  '19A*attachment.name',
  '20*share.kind^share.code^share.amount',
);
