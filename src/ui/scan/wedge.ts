const EOT = '\x04';
const HEADER = '[)>';
/** A scanner types far faster than this, and people rarely do. */
const PAUSE_MS = 250;
/** A 2D message has an end of its own, so a stall within one is waited out. */
const MESSAGE_PAUSE_MS = 1500;
const SHORTEST = 3;

const CONTROL_KEYS: Record<string, string> = { ']': '\x1d', '^': '\x1e', '6': '\x1e', d: EOT, D: EOT };

const isTyping = (target: EventTarget | null): target is HTMLInputElement =>
  target instanceof Element && target.matches('textarea, select, input:not([type=checkbox], [type=radio])');

/**
 * Listens for a keyboard-wedge scanner, whose separators come as bytes, as Ctrl+] and its kin, or as Alt codes.
 * While a field has the cursor, only a 2D message is taken from it. Returns a function that stops listening.
 */
export function listenForScans(onscan: (text: string) => void): () => void {
  let [text, altCode] = ['', ''];
  let isOurs = false;
  /** The field's text before a header was typed into it, perhaps over a selection. */
  let untouched = '';
  let timer: ReturnType<typeof setTimeout> | undefined;

  function finish(): boolean {
    const [scan, isScan] = [text, isOurs && text.length >= SHORTEST];
    clearTimeout(timer);
    [text, isOurs] = ['', false];
    if (isScan) onscan(scan);
    return isScan;
  }

  function take(character: string, event: KeyboardEvent): void {
    const { target } = event;
    if (!text) isOurs = !isTyping(target);
    if (character === '[' && isTyping(target)) untouched = target.value;
    text += character;
    if (!isOurs && text.endsWith(HEADER) && isTyping(target)) {
      [text, isOurs] = [HEADER, true];
      if (target.value.includes('[)')) target.value = untouched;
      target.dispatchEvent(new Event('input', { bubbles: true }));
    }
    // A lone space still presses the button that has the focus.
    if (isOurs && text !== ' ') event.preventDefault();
    clearTimeout(timer);
    const isMidMessage = !text.endsWith(EOT) && (text.startsWith(HEADER) || /\[\)?$/.test(text));
    timer = setTimeout(finish, isMidMessage ? MESSAGE_PAUSE_MS : PAUSE_MS);
  }

  function keydown(event: KeyboardEvent): void {
    const { key, code, ctrlKey, altKey, metaKey } = event;
    const isInScan = isOurs && text.length >= SHORTEST;
    if (key === 'Enter' || key === 'Tab') return void (finish() && event.preventDefault());
    if (altKey && /^(Numpad|Digit)\d$/.test(code) && isInScan) {
      altCode += code.at(-1);
      return event.preventDefault();
    }
    if (ctrlKey && !altKey) {
      const control = key.length === 1 && key < ' ' ? key : CONTROL_KEYS[key];
      return void (control && isInScan && take(control, event));
    }
    if (key.length === 1 && !metaKey && (!altKey || ctrlKey)) take(key, event);
  }

  function keyup(event: KeyboardEvent): void {
    if (event.key !== 'Alt' || !altCode) return;
    take(String.fromCharCode(Number(altCode)), event);
    altCode = '';
  }

  /** Characters that come with no key of their own, or that Windows makes of an Alt code already counted. */
  function keypress(event: KeyboardEvent): void {
    const character = String.fromCharCode(event.charCode);
    if (!isOurs || text.length < SHORTEST) return;
    if (/[\x04\x1d\x1e]/.test(character) && !text.endsWith(character)) take(character, event);
    event.preventDefault();
  }

  const stop = new AbortController();
  const options = { capture: true, signal: stop.signal };
  addEventListener('keydown', keydown, options);
  addEventListener('keyup', keyup, options);
  addEventListener('keypress', keypress, options);
  return () => {
    clearTimeout(timer);
    stop.abort();
  };
}
