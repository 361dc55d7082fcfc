import { Refusal } from '../../model/finding';
import { quoted } from '../../model/values/text';

export const HIDES = /display:\s*none/i;
/** CSS that strikes text out. `text-line-through` is Microsoft Office's own property. */
export const STRIKES = /text-decoration[\w-]*:[^;]*line-through|text-line-through:\s*(?!none)\w/i;

export interface Element {
  name: string;
  id?: string;
  classes: string[];
}

/** Names, ids and classes, one within another. */
const PLAIN_SELECTOR = /^[\w.#*\s>-]+$/;
/** States that a saved page is never in. */
const LIVE_STATE = /:(hover|visited|active|focus|checked|disabled)/;
const MOST_RULES = 500;

function fits(parts: string[], { name, id, classes }: Element): boolean {
  return parts.every((part) => {
    if (part.startsWith('.')) return classes.includes(part.slice(1));
    return part.startsWith('#') ? id === part.slice(1) : part === '*' || part.toLowerCase() === name;
  });
}

function selects(steps: string[][], path: Element[]): boolean {
  let step = steps.length - 1;
  for (let at = path.length - 1; at >= 0 && step >= 0; at--) {
    if (fits(steps[step] ?? [], path[at] as Element)) step--;
    else if (at === path.length - 1) return false;
  }
  return step < 0;
}

/** Reads the rules that strike out or hide. The result gives their declarations for an element, by its path from the top. */
export function rulesIn(html: string): (path: Element[]) => string {
  const rules: { steps: string[][]; declarations: string }[] = [];
  for (const sheet of html.split(/<style\b[^<>]*>/i).slice(1))
    for (const rule of (sheet.split(/<\/style/i, 1)[0] ?? '').split('}')) {
      const [selectors = '', declarations = '', nested] = rule.split('{');
      // A rule within another is for print or for a small screen.
      if (nested !== undefined || !(HIDES.test(declarations) || STRIKES.test(declarations))) continue;
      for (const selector of (selectors.split(/\*\/|<!--/).at(-1) ?? '')
        .split(',')
        .map((one) => one.trim())) {
        if (PLAIN_SELECTOR.test(selector) && rules.length < MOST_RULES)
          rules.push({ steps: selector.split(/[\s>]+/).map((step) => step.split(/(?=[.#])/)), declarations });
        else if (STRIKES.test(declarations) && !LIVE_STATE.test(selector))
          throw new Refusal(
            `This web page strikes out text by the rule ${quoted(selector)}, which Dockmark cannot follow. Open it in Excel, and save it as .xlsx.`,
          );
      }
    }
  return (path) =>
    rules.flatMap(({ steps, declarations }) => (selects(steps, path) ? declarations : [])).join(';');
}
