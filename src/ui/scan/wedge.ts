import { GARBLED, OTHER_HEADER } from '../../scanning/garbled';

const EOT = '\x04';
const HEADER = '[)>';
/** A scanner types far faster than this, and people rarely do. */
const PAUSE_MS = 250;
/** A 2D message has an end of its own, so a stall within one is waited out. */
const MESSAGE_PAUSE_MS = 1500;
const SHORTEST = 3;
/** The keys that a scanner presses for the header, as a US keyboard has them. */
const HEADER_KEYS = 'BracketLeft +Digit0 +Period';

const CONTROL_KEYS: Record<string, string> = { ']': '\x1d', '^': '\x1e', '6': '\x1e', d: EOT, D: EOT };

const isTyping = (target: EventTarget | null): target is HTMLInputElement =>
  target instanceof Element && target.matches('textarea, select, input:not([type=checkbox], [type=radio])');

/** One whole 2D message, with or without its symbology's prefix. A pasted list of them is left to its field. */
const isMessagePiece = (piece: string): boolean =>
  /^(\]\w\d)?\[\)>.*\s*$/.test(piece) || (OTHER_HEADER.test(piece) && /^\D\S{15,}\s*$/.test(piece));

/** Chrome drops inserted text, with no event, while the page has no selection at all. */
function keepCaret(): void {
  const selection = getSelection();
  if (selection?.type === 'None' && !isTyping(document.activeElement)) selection.collapse(document.body);
}

/**
 * Listens for a keyboard-wedge scanner, whose separators come as bytes, as Ctrl+] and its kin, or as Alt codes.
 * While a field has the cursor, only a 2D message is taken from it. Returns a function that stops listening.
 */
export function listenForScans(onscan: (text: string) => void): () => void {
  let text = '';
  let altCode = '';
  let isOurs = false;
  /** The field's text before a header was typed into it, perhaps over a selection. */
  let untouched = '';
  let lastKeys: string[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  function finish(): boolean {
    const scan = text;
    const isScan = isOurs && text.length >= SHORTEST;
    clearTimeout(timer);
    text = '';
    isOurs = false;
    if (isScan) onscan(scan);
    return isScan;
  }

  function takeOver(start: string, target: EventTarget | null): void {
    text = start;
    isOurs = true;
    if (!isTyping(target) || target.value === untouched) return;
    target.value = untouched;
    target.dispatchEvent(new Event('input', { bubbles: true }));
  }

  function take(characters: string, event: Event): void {
    const { target } = event;
    if (!text) isOurs = !isTyping(target);
    if (characters === '[' && isTyping(target)) untouched = target.value;
    text += characters;
    if (!isOurs && text.endsWith(HEADER)) takeOver(HEADER, target);
    // A lone space still presses the button that has the focus.
    if (isOurs && text !== ' ') event.preventDefault();
    clearTimeout(timer);
    const isMidMessage = !text.endsWith(EOT) && (text.startsWith(HEADER) || /\[\)?$/.test(text));
    timer = setTimeout(finish, isMidMessage ? MESSAGE_PAUSE_MS : PAUSE_MS);
  }

  /** Under another keyboard layout, the header's keys give other characters. */
  function isGarbledHeader({ code, key, shiftKey, target }: KeyboardEvent): boolean {
    if (code.startsWith('Shift')) return false;
    if (code === 'BracketLeft' && isTyping(target) && !isOurs) untouched = target.value;
    lastKeys = [...lastKeys.slice(-2), shiftKey ? `+${code}` : code];
    return lastKeys.join(' ') === HEADER_KEYS && !(text + key).endsWith(HEADER);
  }

  /** A handheld hands a scan over as one piece of text, through its on-screen keyboard or the clipboard. */
  function insert(piece: string | null | undefined, event: Event): void {
    const { target } = event;
    if (!piece || piece.length < 2 || event.defaultPrevented) return;
    const isScan =
      isMessagePiece(piece) ||
      (isOurs && text.length >= SHORTEST) ||
      (!isTyping(target) && event.type !== 'paste');
    // Text that is still being composed cannot be refused, so it is taken out again once it is whole.
    if (!isScan || !event.cancelable) return;
    if (event.type === 'paste') event.stopPropagation();
    if (!isOurs) text = '';
    isOurs = true;
    text += piece.slice(0, -1);
    take(piece.slice(-1), event);
  }

  function composed(event: CompositionEvent): void {
    if (!isMessagePiece(event.data)) return;
    takeOver(event.data, event.target);
    take('', event);
  }

  function keydown(event: KeyboardEvent): void {
    const { key, code, ctrlKey, altKey, metaKey } = event;
    const isInScan = isOurs && text.length >= SHORTEST;
    if (isGarbledHeader(event)) takeOver(GARBLED, event.target);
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
  addEventListener('beforeinput', (event) => insert(event.data, event), options);
  // Only this older event comes when no field has the cursor.
  addEventListener('textInput', (event) => insert((event as InputEvent).data, event), options);
  addEventListener('paste', (event) => insert(event.clipboardData?.getData('text'), event), options);
  addEventListener(
    'compositionstart',
    ({ target }) => isTyping(target) && (untouched = target.value),
    options,
  );
  addEventListener('compositionend', composed, options);
  if (navigator.userAgent.includes('Chrome/')) {
    for (const type of ['selectionchange', 'focusin']) document.addEventListener(type, keepCaret, options);
    keepCaret();
  }
  return () => {
    clearTimeout(timer);
    stop.abort();
  };
}
