import { Refusal } from '../../model/finding';
import { db } from '../../store/database';
import { Cancelled } from '../worker/client';

export interface Message {
  text: string;
  isError?: boolean;
  action?: { label: string; run: () => unknown };
}

export const isDiskFull = (cause: unknown): boolean => /quota|NO_SPACE/i.test(String(cause));

/** A failure of the browser's storage, in plain words. */
export function storageCause(cause: unknown): string | undefined {
  if (db.isSuperseded) return 'Dockmark was updated in another tab. Reload this one.';
  if (isDiskFull(cause)) return 'The disk is full.';
  return /SecurityError|MissingAPI|DatabaseClosed|OpenFailed/.test(String(cause))
    ? 'This browser is not letting Dockmark store anything. Allow site data for this address, and reload.'
    : undefined;
}

export const plainCause = (cause: unknown): string =>
  storageCause(cause) ?? (cause instanceof Error ? cause.message : String(cause));

const SHOWN_MS = 9000;

/** The one passing message at the foot of the screen. An error stays until it is dismissed. */
class Messages {
  current = $state.raw<Message>();
  /** A plain copy of `current`. While a screen is being destroyed, Svelte gives it the earlier value of any state. */
  private latest: Message | undefined;

  private show(message: Message | undefined): void {
    this.latest = message;
    this.current = message;
  }

  say(text: string, action?: Message['action']): void {
    const message = { text, action };
    this.show(message);
    setTimeout(() => this.latest === message && this.dismiss(), action ? 2 * SHOWN_MS : SHOWN_MS);
  }

  /** Stays until it is answered or dismissed. */
  ask(text: string, action?: Message['action']): void {
    this.show({ text, action });
  }

  fail(cause: unknown): void {
    // A tab that was superseded has a banner of its own.
    if (cause instanceof Cancelled || db.isSuperseded) return;
    const text = cause instanceof Refusal ? cause.message : `That did not work: ${plainCause(cause)}`;
    this.show({ text, isError: true });
  }

  dismiss(): void {
    this.show(undefined);
  }

  /** An offer such as Undo belongs to the screen that it was made on. */
  withdrawOffer(): void {
    if (this.latest?.action) this.dismiss();
  }
}

export const messages = new Messages();
