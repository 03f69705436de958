// The build of trueman's theme: one page that is rendered on demand, and its assets. `npm run bundle` runs it.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transform } from 'esbuild';

const OUT = 'dist/theme';
/** server.ts replaces it with the way from a page to the site's folder. */
const ROOT = '/site-root-5f0c1e7a';
const BROWSERS = ['chrome123', 'firefox125', 'safari17.5'];
const output = { hashCharacters: 'hex', assetFileNames: 'assets/[name]-[hash][extname]' };

/** scripts/build-theme.ts needs them to tell when the theme is out of date, and whose licences go with it. */
const modules = new Set();
const recordModules = () => ({ name: 'record-modules', moduleParsed: ({ id }) => void modules.add(id) });

/** Astro names each component by its whole path. The package must not depend on where it was built. */
const withoutFolder = (code) =>
  code.replaceAll(`"${pathToFileURL('./')}`, '"file:///').replaceAll(`"${resolve()}/`, '"/');

/** Astro fills in the manifest after Vite has finished. */
function finish() {
  const manifest = `${OUT}/server/${readdirSync(`${OUT}/server`).find((name) => name.startsWith('manifest'))}`;
  writeFileSync(manifest, withoutFolder(readFileSync(manifest, 'utf8')));
  writeFileSync(`${OUT}/inputs.json`, JSON.stringify({ modules: [...modules].sort() }));
}

/** The browser's scripts are built along with the server's code, which Astro does not minify. */
const minifyScripts = {
  name: 'minify-scripts',
  renderChunk: (code) => transform(code, { minify: true, target: BROWSERS }),
};

/** Assets refer to each other relatively. Only a page's links start at the root. */
function renderBuiltUrl(file, { hostType, ssr }) {
  if (hostType === 'css') return `./${basename(file)}`;
  return ssr ? `${ROOT}/${file}` : { relative: true };
}

/** @type {import('astro').AstroUserConfig} */
export default {
  srcDir: 'site',
  outDir: OUT,
  output: 'server',
  adapter: {
    name: 'trueman-theme',
    hooks: {
      'astro:config:setup': ({ injectRoute }) => injectRoute({ pattern: '/', entrypoint: './site/Site.astro' }),
      'astro:config:done': ({ setAdapter }) =>
        setAdapter({
          name: 'trueman-theme',
          serverEntrypoint: resolve('site/server.ts'),
          exports: ['render', 'liveScript'],
          supportedAstroFeatures: { serverOutput: 'stable', sharpImageService: 'stable' },
        }),
      'astro:build:done': finish,
    },
  },
  image: { service: { entrypoint: 'astro/assets/services/noop' } },
  build: { assets: 'assets', assetsPrefix: ROOT, inlineStylesheets: 'never' },
  vite: {
    plugins: [recordModules(), { name: 'without-folder', renderChunk: withoutFolder }],
    worker: { plugins: () => [recordModules(), minifyScripts], rollupOptions: { output } },
    ssr: { noExternal: true },
    build: { cssTarget: BROWSERS, rollupOptions: { output } },
    experimental: { renderBuiltUrl },
  },
};
