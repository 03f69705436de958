import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AstroComponentFactory } from 'astro/runtime/server/index.js';
import { build, type Plugin } from 'esbuild';
import { packagePath } from '../files/package-root.ts';
import type { RenderView } from './view.ts';

const RUNTIME = 'astro/compiler-runtime';

const astroFiles: Plugin = {
  name: 'astro-files',
  setup(bundler) {
    bundler.onResolve({ filter: /^astro\// }, ({ path }) => ({
      path: pathToFileURL(createRequire(packagePath('package.json')).resolve(path)).href,
      external: true,
    }));
    bundler.onLoad({ filter: /\.astro$/ }, async ({ path }) => {
      const { transform } = await import('@astrojs/compiler');
      const { code } = await transform(await readFile(path, 'utf8'), {
        filename: basename(path),
        internalURL: RUNTIME,
        compact: true,
        resultScopedSlot: true,
        resolvePath: async (specifier) => specifier,
      });
      return { contents: code, loader: 'ts' };
    });
  },
};

async function compileSite(): Promise<AstroComponentFactory> {
  const { outputFiles } = await build({
    entryPoints: [packagePath('site', 'Site.astro')],
    absWorkingDir: packagePath(),
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
    tsconfigRaw: {},
    logLevel: 'silent',
    plugins: [astroFiles],
  });
  const code = `${outputFiles[0]?.text}\n//# sourceURL=trueman-theme`;
  return (await import(/* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`))
    .default;
}

/**
 * Compiles the theme in memory and renders with Astro's container. Without Astro's own build there is no Vite to start
 * for each rebuild, no telemetry, and no need to write in the package or the working folder.
 */
export async function loadTheme(): Promise<RenderView> {
  const [site, { experimental_AstroContainer }] = await Promise.all([compileSite(), import('astro/container')]);
  const container = await experimental_AstroContainer.create();
  return (view) => container.renderToString(site, { props: { ...view }, partial: false });
}
