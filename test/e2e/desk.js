// A clerk's desk over weeks: a clock that is moved, a printer whose tray can be read, and a count of the effort.
import { pdfTexts } from '../support/readers.js';
import { expect, installPrinter } from './app.js';

/** Runs in the page before the app. */
function countEffort() {
  window.effort = { clicks: 0, fields: new Set() };
  addEventListener('pointerdown', () => window.effort.clicks++, true);
  addEventListener(
    'input',
    ({ target }) => target.type === 'checkbox' || window.effort.fields.add(target),
    true,
  );
}

export class Desk {
  constructor(app) {
    this.app = app;
    this.page = app.page;
  }

  static async of(app, day = '2026-12-20') {
    const desk = new Desk(app);
    await app.page.addInitScript(installPrinter);
    await app.page.addInitScript(countEffort);
    await desk.on(day);
    return desk;
  }

  /** Comes in on another day. */
  async on(day) {
    await this.page.clock.setSystemTime(new Date(`${day}T09:00`));
    await this.page.reload();
  }

  /** Presses a button, and returns the PDF that reaches the printer. */
  async pdf(button) {
    await this.app.button(button).click();
    await this.page.waitForFunction(() => window.tray.length);
    return Buffer.from(
      await this.page.evaluate(async () => [...new Uint8Array(await window.tray.shift().arrayBuffer())]),
    );
  }

  /** The text of each page of each job, when the clerk answers that they all printed. */
  async print(button, jobs = 1) {
    const printed = [await pdfTexts(await this.pdf(button))];
    while (printed.length < jobs) printed.push(await pdfTexts(await this.pdf('Yes, print the next')));
    await expect(this.app.button('Yes, print the next')).toBeHidden();
    await this.app.button('Yes').click();
    return printed;
  }

  /** By label, the values of the open copy sheet, with what each was before. */
  async copySheet() {
    await expect(this.app.section('Outputs')).toHaveAttribute('aria-busy', 'false');
    const { height, width } = this.page.viewportSize();
    await this.page.setViewportSize({ width, height: 3000 });
    const rows = this.page.getByRole('list', { name: 'Values to copy' }).getByRole('listitem');
    await expect(rows).toHaveCount(Number(await rows.first().getAttribute('aria-setsize')));
    const labels = await rows.getByRole('button').evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel));
    await this.page.setViewportSize({ width, height });
    return Object.fromEntries(labels.map((label) => /^Copy (.*?): (.*)/s.exec(label).slice(1)));
  }

  /** The clicks and the fields since the page was loaded. */
  effort = () =>
    this.page.evaluate(() => ({ clicks: window.effort.clicks, fields: window.effort.fields.size }));

  /** How many Tabs lead from where the focus is to a control. */
  async tabsTo(control) {
    await expect(control).toBeVisible();
    await this.page.waitForFunction(() => document.activeElement !== document.body);
    for (let tabs = 0; tabs < 30; tabs++) {
      if (await control.evaluate((element) => element === document.activeElement)) return tabs;
      await this.page.keyboard.press('Tab');
    }
    return Infinity;
  }
}
