// Invented notices from DFAS and WAWF.

export const paymentNotice = ({ contract = 'SPE7M126P0042', call = '', invoice, billed = '', paid, date }) =>
  [
    'There is news of a payment.',
    '',
    'CAGE Code - 7QK55',
    `Contract Number - ${contract}`,
    `Call Number - ${call}`,
    `Invoice Number - ${invoice}`,
    `Invoice Amount - ${billed}`,
    `Payment Amount - ${paid}`,
    `Payment Date - ${date} 00:00:00`,
  ].join('\r\n');

export const paymentExport = (...rows) =>
  [
    'Contract No.,Call No.,CLIN,Voucher No.,Invoice No.,Payment Date,Check EFT Amount,Discount Amount,Interest Amount',
    ...rows,
  ].join('\r\n');

export const statusSubject = (status, { contract = 'SPE7M126P0042', shipment = 'ABC0001' } = {}) =>
  [contract, ' ', '7QK55', ' ', 'RR', shipment, ' ', ' ', ' ', status].join('\\');
