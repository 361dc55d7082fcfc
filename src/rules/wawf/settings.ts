import { error, notice, type Finding } from '../../model/finding';
import type { Settings } from '../../model/settings';

const SEPARATORS = ['elementSeparator', 'componentSeparator', 'segmentTerminator'] as const;

export function checkUserId({ wawfUserId }: Settings): Finding[] {
  if (/^[\w.@-]{8,30}$/.test(wawfUserId)) return [];
  const fault = wawfUserId ? 'must be 8 to 30 letters and digits' : 'is missing';
  return [
    error('settings.wawfUserId', `Your WAWF user ID ${fault}. It is the one you sign in to PIEE with.`),
  ];
}

/** What an X12 envelope needs of the settings (EDI guide, section 15). */
export function checkEnvelope(settings: Settings): Finding[] {
  const findings = checkUserId(settings);
  const separators = SEPARATORS.map((key) => settings[key]);
  SEPARATORS.forEach((key, i) => {
    // Dates, amounts, codes and UIIs need letters, digits, spaces and - / . for themselves.
    const isUsable = /^[!-,:-?[-^`{-~]$/.test(settings[key]) && separators.indexOf(settings[key]) === i;
    if (!isUsable)
      findings.push(
        error(
          `settings.${key}`,
          'Each X12 separator must be one punctuation mark, other than - / . _ @ and unlike the other two.',
        ),
      );
  });
  if (!/^[A-Z0-9]{2}$/.test(settings.senderQualifier))
    findings.push(
      error(
        'settings.senderQualifier',
        'The EDI sender qualifier must be 2 capital letters or digits, such as ZZ.',
      ),
    );

  if (!settings.senderId)
    findings.push(
      notice(
        'settings.senderId',
        'Your CAGE is used as the EDI sender ID. Enter the ID from your EDI provider if it differs.',
      ),
    );
  else if (!/^[\w.-][\w .-]{0,13}[\w.-]$/.test(settings.senderId))
    findings.push(error('settings.senderId', 'The EDI sender ID must be 2 to 15 letters and digits.'));
  if (!settings.production)
    findings.push(
      notice(
        'settings.production',
        'This file is marked as a test, so nothing in it will be paid. Switch to production once your testing is done.',
      ),
    );
  return findings;
}
