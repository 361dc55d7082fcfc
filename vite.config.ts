import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type Plugin, type ViteUserConfig } from 'vitest/config';
import { noticesOfBuild } from './build/notices.ts';
import { AGENT_ORIGINS } from './src/ui/print/agent-origins.ts';

/** The camera's bar code reader is WebAssembly. This allows no `eval` of JavaScript. */
const WASM = "'wasm-unsafe-eval'";

/** Zebra's Browser Print agent, on this computer. It is called only once the user has turned it on. */
const AGENT = Object.values(AGENT_ORIGINS).join(' ');

/** Nothing may be loaded from another origin, or sent to any but the agent. Blobs are the PDFs that Print opens. */
const policy = (...own: string[]): string => {
  const directives = [
    ...own,
    "img-src 'self' data: blob:",
    'frame-src blob:',
    'object-src blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<meta http-equiv="Content-Security-Policy" content="${directives.join('; ')}" />`;
};

/** In the page itself, so that it holds on any static host. The dev server needs inline styles. */
const contentSecurityPolicy = (): Plugin => ({
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      '<title>',
      `${policy("default-src 'self'", `script-src 'self' ${WASM}`, `connect-src 'self' ${AGENT}`)}\n    <title>`,
    ),
});

const offline = VitePWA({
  injectRegister: false,
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg,png,wasm,txt}'],
    maximumFileSizeToCacheInBytes: 8 * 2 ** 20,
    clientsClaim: true,
    navigateFallbackDenylist: [/\/dockmark\.html$/],
    runtimeCaching: [
      {
        urlPattern: /\/assets\//,
        handler: 'CacheFirst',
        options: { cacheName: 'dockmark-earlier-versions' },
      },
    ],
  },
  manifest: {
    name: 'Dockmark',
    short_name: 'Dockmark',
    description: 'Shipping forms, MIL-STD-129 labels and WAWF files, offline.',
    theme_color: '#16324f',
    background_color: '#f4f5f7',
    file_handlers: [
      {
        action: './',
        accept: {
          'application/pdf': ['.pdf'],
          'text/x-m12': ['.m12'],
          'text/csv': ['.csv'],
          'text/x-wawf-udf': ['.ftp2'],
          'application/x-dockmark': ['.dockmark'],
        },
      },
    ],
    launch_handler: { client_mode: 'focus-existing' },
    icons: [
      { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
      { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
    ],
  },
});

/** These open a database, or replace a module. */
const WITH_STATE = [
  'test/store/*.test.js',
  'test/labels/stocks.test.js',
  'test/interchange/containers.test.js',
];

/** The other files share their modules, since loading the source anew takes longer than most of them run. */
const unitTests: ViteUserConfig['test'] = {
  testTimeout: 120_000,
  hookTimeout: 120_000,
  unstubEnvs: true,
  maxWorkers: '100%',
  projects: [
    {
      extends: true,
      test: { name: 'pure', include: ['test/**/*.test.js'], exclude: WITH_STATE, isolate: false },
    },
    { extends: true, test: { name: 'isolated', include: WITH_STATE } },
  ],
};

/** The service worker is made of these, after the bundle. */
const WORKBOX = ['workbox-core', 'workbox-precaching', 'workbox-routing', 'workbox-strategies'];
const appNotices = noticesOfBuild(WORKBOX);

/** The bundler's report of where its time went is no warning. */
const QUIET = { checks: { pluginTimings: false } };

const app: ViteUserConfig = {
  base: './',
  plugins: [svelte(), contentSecurityPolicy(), appNotices.collect(), appNotices.emit, offline],
  worker: { format: 'es', plugins: () => [appNotices.collect()], rolldownOptions: QUIET },
  // The styles come with the page: one that failed to load later would never be asked for again.
  build: { outDir: 'dist/app', cssCodeSplit: false, chunkSizeWarningLimit: 2500, rolldownOptions: QUIET },
  test: unitTests,
};

const notices = noticesOfBuild();

const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** Puts the script, the styles and the licence notices in the page, under a policy that allows nothing else. */
const inOnePage = (): Plugin => ({
  name: 'in-one-page',
  enforce: 'post',
  // After Vite has filled in its own placeholders.
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      const parts = Object.values(bundle).map((part) => ({
        name: part.fileName,
        text: String(part.type === 'chunk' ? part.code : part.source),
      }));
      const [page = '', code = '', style = ''] = ['.html', '.js', '.css'].map(
        (end) => parts.find(({ name }) => name.endsWith(end))?.text,
      );
      // These would end the script element, or change how it is parsed.
      const script = code.replace(/<(?=\/script|!--|script)/gi, '\\x3c');
      const hash = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
      const icon = `data:image/svg+xml;base64,${readFileSync('public/icon.svg', 'base64')}`;
      const head = policy(
        "default-src 'none'",
        `script-src ${hash(script)} ${WASM}`,
        `style-src ${hash(style)}`,
        'worker-src blob:',
        `connect-src ${AGENT}`,
      );
      const source = page
        .replace(/\s*<(link|script)\b.*/g, '')
        .replace(
          '</head>',
          () =>
            `${head}<link rel="icon" href="${icon}" /><style>${style}</style><script type="module">${script}</script><template id="notices">${escaped(notices.text())}</template></head>`,
        );
      for (const { name } of parts) delete bundle[name];
      // The running app offers the second as a download.
      for (const fileName of ['dockmark.html', 'app/dockmark.html'])
        this.emitFile({ type: 'asset', fileName, source });
    },
  },
});

/** A page opened from disk can start only a classic worker, from a blob. */
const singleFile: ViteUserConfig = {
  base: './',
  publicDir: false,
  plugins: [svelte(), notices.collect(), inOnePage()],
  resolve: { alias: [{ find: /\?worker$/, replacement: '?worker&inline' }] },
  worker: {
    format: 'iife',
    plugins: () => [notices.collect()],
    // The PDF library reads `import.meta` only under Node.
    rolldownOptions: {
      ...QUIET,
      transform: { define: { 'import.meta': '{}' } },
      output: { codeSplitting: false },
    },
  },
  build: {
    outDir: 'dist',
    emptyOutDir: false,
    modulePreload: false,
    assetsInlineLimit: () => true,
    chunkSizeWarningLimit: 5000,
    rolldownOptions: { ...QUIET, output: { codeSplitting: false } },
  },
};

/** The libraries are inside, so that an installed command needs nothing else. Those for PDFs and workbooks load on demand. */
const command: ViteUserConfig = {
  publicDir: false,
  plugins: [notices.collect(), notices.emit],
  ssr: { noExternal: true },
  build: {
    outDir: 'dist/cli',
    ssrEmitAssets: true,
    target: 'node20',
    rolldownOptions: {
      ...QUIET,
      input: 'src/cli/dockmark.ts',
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

export default defineConfig(({ isSsrBuild, mode }) =>
  isSsrBuild ? command : mode === 'single-file' ? singleFile : app,
);
