import { DODAACS } from '../model/codes/dodaacs';
import type { ContractDocument } from '../model/document/record';
import { notice, type Finding } from '../model/finding';
import { captionAt, pathInSameRow, valueAt, withValue } from '../model/document/paths';
import { joined, lookUp, quoted } from '../model/values/text';
import { oddValues } from './values';

/**
 * A document with its values in their stored form. One that was saved as typed, such as `85%` or `EACH`,
 * passes the checks on values, so it must not reach an output unread.
 */
export function inStoredForm(
  stored: ContractDocument,
  today: string,
): { document: ContractDocument; findings: Finding[] } {
  const findings: Finding[] = [];
  const changes: [path: string, value: string][] = [];
  for (const [path, { typed, field, value, problem, also = {} }] of oddValues(stored, today)) {
    if (problem || /^(packs|lines\.\d+\.items)\./.test(path)) continue;
    // Only a progress payment's number is known to have three digits.
    const isExempt = path === 'requestNumber' && stored.form !== 'SF1443';
    if (isExempt || (!field.read && field.kind !== 'nsn' && field.kind !== 'choice')) continue;
    findings.push(notice(path, `${captionAt(stored, path)}: ${quoted(typed)} is used as ${value}.`));
    changes.push([path, value]);
    for (const [key, text] of Object.entries(also))
      if (!valueAt(stored, pathInSameRow(path, key))) changes.push([pathInSameRow(path, key), text]);
  }
  for (const role of ['shipTo', 'markFor', 'admin', 'payOffice'] as const) {
    const party = stored.parties[role];
    const path = `parties.${role}.name`;
    const name = !party.name && lookUp(DODAACS, party.code);
    if (!name) continue;
    findings.push(
      notice(path, `${captionAt(stored, path)}: ${party.code} is ${name}, so that name is used.`),
    );
    changes.push([path, name]);
  }
  // No CAGE or DoDAAC is without a digit, so a word such as STOCK is an instruction.
  const { code, name } = stored.parties.markFor;
  if (/^\D+$/.test(code)) {
    findings.push(
      notice('parties.markFor.code', `Mark for ${quoted(code)} is no code, so it is used as an instruction.`),
    );
    changes.push(['parties.markFor.code', ''], ['parties.markFor.name', joined([code, name], '\n')]);
  }
  return {
    document: changes.reduce((document, [path, value]) => withValue(document, path, value), stored),
    findings,
  };
}
