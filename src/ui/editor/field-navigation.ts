import { tick } from 'svelte';
import { formOf, type ContractDocument } from '../../model/document/record';
import { isRequest, isShipping, type FormType } from '../../model/fields/field';
import { REQUEST_SCREENS } from '../../model/requests/screens';
import { route } from '../shell/route.svelte';
import type { Editor } from './editor.svelte';

export const TABS = {
  contract: 'Contract',
  parties: 'Parties',
  lines: 'Lines',
  packing: 'Packing',
  worksheet: 'Worksheet',
} as const;
export type Tab = keyof typeof TABS;

const TAB_OF_LIST: Record<string, Tab> = { parties: 'parties', lines: 'lines', packs: 'packing' };

const hasWorksheet = (form: FormType): boolean => form === 'SF1443' || form === 'SF270';

export function tabsOf(document: ContractDocument): Tab[] {
  const form = formOf(document);
  const own: Tab[] = hasWorksheet(form)
    ? ['worksheet']
    : isShipping(form) || document.packs.length
      ? ['lines', 'packing']
      : ['lines'];
  return ['contract', 'parties', ...own];
}

/** Whatever a request's first tab does not show is on its worksheet. */
const isOnWorksheet = (key: string, form: FormType): boolean =>
  isRequest(form) &&
  hasWorksheet(form) &&
  key !== 'attachments' &&
  !REQUEST_SCREENS[form].cards.some(({ common, rare = [], lists = {} }) =>
    [...common, ...rare, ...Object.keys(lists)].includes(key),
  );

/** The tab that shows a path. A setting is on none. */
export function tabOf(path: string, form: FormType): Tab | undefined {
  const [first = ''] = path.split('.');
  if (first === '' || first === 'settings') return undefined;
  return TAB_OF_LIST[first] ?? (isOnWorksheet(first, form) ? 'worksheet' : 'contract');
}

export const elementId = (path: string): string => `field-${path}`;

/** Opens whatever hides a field, and puts the cursor in it. */
export async function goToField(editor: Editor, path: string): Promise<void> {
  // The steps have the everyday fields themselves.
  const inStep = editor.showsDetails ? null : document.getElementById(editor.idPrefix + elementId(path));
  if (inStep) return inStep.focus();
  if (editor.idPrefix) return route.go(`documents/${editor.id}?field=${path}`);
  const tab = tabOf(path, editor.form);
  const keys = path.split('.');
  const pack = /^(packs\.\d+\.?)+/.exec(path)?.[0].replace(/\.$/, '');
  if (tab)
    route.set({ tab, view: '', ...(tab === 'lines' && keys[1] && { line: keys[1] }), ...(pack && { pack }) });
  editor.wanted = path;
  await tick();
  const before = document.activeElement;
  await new Promise(requestAnimationFrame);
  // On a slow computer the clerk may be in another field by now, and what they type belongs there.
  if (document.activeElement !== before && document.activeElement?.matches('input, textarea, select')) return;

  const nearest = keys
    .map((_, i) => document.getElementById(elementId(keys.slice(0, keys.length - i).join('.'))))
    .find(Boolean);
  if (!nearest && keys[0] === 'settings') return route.go(`settings?field=${keys[1]}`);
  nearest?.scrollIntoView({ block: 'center' });
  nearest?.focus();
}
