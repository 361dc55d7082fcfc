import { svelte } from '@sveltejs/vite-plugin-svelte';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type Plugin, type ViteUserConfig } from 'vitest/config';

/** Nothing may be loaded from, or sent to, another origin. Blobs are the PDFs that Print opens. */
const POLICY = [
  "default-src 'self'",
  "img-src 'self' data: blob:",
  'frame-src blob:',
  'object-src blob:',
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. The dev server needs inline styles. */
const contentSecurityPolicy = (): Plugin => ({
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace('<title>', `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <title>`),
});

const offline = VitePWA({
  injectRegister: false,
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg,png}'],
    maximumFileSizeToCacheInBytes: 8 * 2 ** 20,
    clientsClaim: true,
  },
  manifest: {
    name: 'Dockmark',
    short_name: 'Dockmark',
    description: 'Shipping forms, MIL-STD-129 labels and WAWF files, offline.',
    theme_color: '#16324f',
    background_color: '#f4f5f7',
    icons: [
      { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
      { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
    ],
  },
});

const app: ViteUserConfig = {
  base: './',
  plugins: [svelte(), contentSecurityPolicy(), offline],
  worker: { format: 'es' },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 2500 },
  test: { include: ['test/**/*.test.js'], testTimeout: 120_000, hookTimeout: 120_000 },
};

/** One file with its libraries inside, so that an installed command needs nothing else. */
const command: ViteUserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: { outDir: 'dist/cli', target: 'node20', rolldownOptions: { input: 'src/cli/dockmark.ts' } },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? command : app));
