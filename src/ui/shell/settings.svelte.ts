import { liveQuery } from 'dexie';
import { createSubscriber } from 'svelte/reactivity';
import { DEFAULT_OPTIONS, type Job, type JobOptions } from '../../model/job';
import { DEFAULT_SETTINGS, type Settings } from '../../model/settings';
import { momentOf, type Moment } from '../../model/values/dates';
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

const DAY_CHECK_MS = 60_000;

/** A screen may be left open overnight. Whatever has read the date is worked out again on the next day. */
const followDay = createSubscriber((update) => {
  let day = momentOf(new Date()).today;
  const look = (): void => {
    const now = momentOf(new Date()).today;
    if (now !== day) update();
    day = now;
  };
  const timer = setInterval(look, DAY_CHECK_MS);
  addEventListener('focus', look);
  return () => {
    clearInterval(timer);
    removeEventListener('focus', look);
  };
});

function now(): Moment {
  followDay();
  return momentOf(new Date());
}

export const today = (): string => now().today;

/** A preview uses no control number. */
export const jobNow = (options: JobOptions = DEFAULT_OPTIONS, controlNumber = 0): Job => ({
  ...now(),
  settings: settings.current,
  options,
  controlNumber,
});
