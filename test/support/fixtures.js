import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const fixturePath = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
export const fixture = (name) => readFileSync(fixturePath(name), 'utf8');

export const PUMP_UIIS = ['D7QK55PMP-40B2001', 'D7QK55PMP-40B2002', 'D7QK55PMP-40B2003'];
