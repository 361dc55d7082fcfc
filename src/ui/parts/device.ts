import { MediaQuery } from 'svelte/reactivity';

/** The style sheets' own queries, for the sizes that only a script can set. */
export const device = {
  isTouch: new MediaQuery('(pointer: coarse), (max-width: 700px)'),
  isPhone: new MediaQuery('(max-width: 700px)'),
  isNarrow: new MediaQuery('(max-width: 1050px)'),
};

/** Safari, and every browser on an iPhone or an iPad. */
export const isWebKit = (): boolean => navigator.vendor.startsWith('Apple');
