import { MediaQuery } from 'svelte/reactivity';

// A virtual list needs its rows' height as a number, so these repeat what the style sheets ask.
export const phone = new MediaQuery('(max-width: 600px)');
export const touch = new MediaQuery('(max-width: 600px), (pointer: coarse)');
