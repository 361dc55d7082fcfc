import { requestSheet } from '../forms/requests';
import { drawWorksheet } from '../forms/worksheet';
import type { RequestForm } from '../model/fields/field';
import { error } from '../model/finding';
import { asWarnings, checkWebForm } from './wawf/copy-sheet';
import { onlyFor } from './forms';
import { allBut, type Output } from './output';
import { FONT } from './character-set';

function requestOutput(id: string, title: string, ...forms: [RequestForm, ...RequestForm[]]): Output {
  const unneeded = onlyFor(...forms);
  return {
    id,
    title,
    group: 'Forms',
    unneeded,
    reads: allBut('emails'),
    characterSet: () => FONT,
    check: (request) => {
      const otherKind = unneeded(request);
      return otherKind ? [error('form', otherKind)] : asWarnings(checkWebForm(request));
    },
    produce: (request) => ({
      kind: 'drawing',
      format: 'pdf',
      drawing: drawWorksheet(
        requestSheet(request, forms.find((form) => form === request.form) ?? forms[0]),
        request.reference,
      ),
    }),
  };
}

export const REQUEST_OUTPUTS: Output[] = [
  requestOutput('financing', 'Payment request', 'PBP', 'CIF'),
  requestOutput('progress-payment', 'SF 1443 worksheet', 'SF1443'),
  requestOutput('credit-invoice', 'Credit invoice', 'CREDIT'),
  requestOutput('grant-voucher', 'SF 270 worksheet', 'SF270'),
];
