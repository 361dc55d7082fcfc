import { liveQuery } from 'dexie';
import { momentOf } from '../../model/values/dates';
import { DEFAULT_OPTIONS, type Job, type JobOptions } from '../../model/job';
import { DEFAULT_SETTINGS, type Settings } from '../../model/settings';
import { loadSettings, saveSettings } from '../../store/preferences';
import { messages } from './messages.svelte';

/** The stored settings, kept in step with other tabs. */
class LiveSettings {
  current = $state.raw(DEFAULT_SETTINGS);
  private unsaved = 0;

  constructor() {
    liveQuery(loadSettings).subscribe({
      // While this tab is writing, what is stored is older than what was typed.
      next: (stored) => this.unsaved || (this.current = stored),
      error: (cause) => messages.fail(cause),
    });
  }

  change(changes: Partial<Settings>): void {
    this.current = { ...this.current, ...changes };
    this.unsaved++;
    saveSettings(changes)
      .catch((cause) => messages.fail(cause))
      .finally(() => this.unsaved--);
  }
}

export const settings = new LiveSettings();

export const today = (): string => momentOf(new Date()).today;

/** A preview uses no control number. */
export const jobNow = (options: JobOptions = DEFAULT_OPTIONS, controlNumber = 0): Job => ({
  ...momentOf(new Date()),
  settings: settings.current,
  options,
  controlNumber,
});
