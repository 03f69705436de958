/** @type {import('knip').KnipConfig} */
export default {
  entry: [
    'extractor/{index,vitest}.ts',
    'extractor/cli/main.ts',
    'extractor/pipeline/{astro,downloads-thread}.ts',
    'extractor/writers/html/highlight-thread.ts',
    'scripts/{diagnostics-page,editions-table}.ts',
    'site/{Site.astro,server.ts,astro.config.mjs}',
    'site/scripts/{controls,explain,live,page,search,terminal}.ts',
    'site/scripts/terminal/emulator-worker.ts',
    'site/styles/{site,standalone,pager}.css',
  ],
  project: ['{extractor,scripts,bench,site,test}/**/*.{ts,mjs,astro,css}'],
  compilers: {
    // A style sheet uses the sheets that it imports and the packages whose fonts it names.
    css: (text) =>
      [...text.matchAll(/@import "(.+?)"|url\("(@.+?)"/g)].map((m) => `import "${m[1] ?? m[2]}";`).join('\n'),
  },
};
