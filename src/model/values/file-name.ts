import { transliterated } from './text';

/** Text as part of a file name: no path, no hidden or device file, nothing for a shell or an FTP client to trip on. */
export function safeName(text: string): string {
  const name = text
    .replace(/[^ -~]/gu, transliterated)
    .replace(/[^\w.-]+/g, '_')
    .replace(/\.{2,}/g, '_')
    .replace(/^[._-]+|[._]+$/g, '')
    .slice(0, 80);
  return /^(CON|PRN|AUX|NUL|COM\d|LPT\d)(\.|$)/i.test(name) ? `_${name}` : name || 'document';
}

/** Gives each name once: a repeat, in any case, gets a number before its first dot. */
export function distinctNames(): (name: string) => string {
  const used = new Set<string>();
  const repeats = new Map<string, number>();
  return (name) => {
    let candidate = name;
    while (used.has(candidate.toLowerCase())) {
      repeats.set(name, (repeats.get(name) ?? 1) + 1);
      candidate = name.replace(/\.|$/, `-${repeats.get(name)}$&`);
    }
    used.add(candidate.toLowerCase());
    return candidate;
  };
}
