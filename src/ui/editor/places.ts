import { tick } from 'svelte';
import { route } from '../shell/route.svelte';
import type { Editor } from './editor.svelte';

export const TABS = { contract: 'Contract', parties: 'Parties', lines: 'Lines', packing: 'Packing' } as const;
export type Tab = keyof typeof TABS;

const TAB_OF_LIST: Record<string, Tab> = { parties: 'parties', lines: 'lines', packs: 'packing' };

/** The tab that shows a path. A setting is on none. */
export function tabOf(path: string): Tab | undefined {
  const [first = ''] = path.split('.');
  return first === '' || first === 'settings' ? undefined : (TAB_OF_LIST[first] ?? 'contract');
}

export const elementId = (path: string): string => `field-${path}`;

/** Opens whatever hides a field, and puts the cursor in it. */
export async function goToField(editor: Editor, path: string): Promise<void> {
  const [tab, keys] = [tabOf(path), path.split('.')];
  const pack = /^(packs\.\d+\.?)+/.exec(path)?.[0].replace(/\.$/, '');
  if (tab)
    route.set({ tab, view: '', ...(tab === 'lines' && keys[1] && { line: keys[1] }), ...(pack && { pack }) });
  editor.wanted = path;
  await tick();
  await new Promise(requestAnimationFrame);

  const nearest = keys
    .map((_, i) => document.getElementById(elementId(keys.slice(0, keys.length - i).join('.'))))
    .find(Boolean);
  if (!nearest && keys[0] === 'settings') return route.go(`settings?field=${keys[1]}`);
  nearest?.scrollIntoView({ block: 'center' });
  nearest?.focus();
}
