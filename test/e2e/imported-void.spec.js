import { fixture } from '../support/fixtures.js';
import { expect, test } from './app.js';

const VOID_AND_ORIGINAL = fixture('requests.ftp2').replace('D*VR^', 'D*V^');

test('an imported void leads to its file, and the purpose shown is what the file does', async ({
  app,
  page,
}) => {
  await app.drop('requests.ftp2', VOID_AND_ORIGINAL);
  await app.button('Import 2 documents').click();
  await page.getByRole('link', { name: /^Put in WAWF: .*PBPA004/ }).click();
  await expect(app.step('WAWF')).toContainText('It voids the request in WAWF');
  await app.button('Open the SFTP file').click();
  const purpose = app.field('Purpose');
  const action = app.field('Action of the imported file');
  await expect(purpose).toHaveValue('void');

  await purpose.selectOption('original');
  await expect(app.button('Open the copy sheet')).toBeVisible();
  await expect(app.preview).not.toContainText('D*V');
  await app.button('Undo the last edit').click();
  await expect(purpose).toHaveValue('void');
  await expect(app.preview).toContainText('D*V^');

  await app.details();
  await action.selectOption('VR');
  await expect(purpose).toHaveValue('replace');
  await action.selectOption('');
  await expect(purpose).toHaveValue('original');
  await expect(app.preview).not.toContainText('D*V');
});
