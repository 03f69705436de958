import type { ManualConfig } from './manual.ts';

/** What the schema makes of an empty `manual.yaml`. Converting one file needs no more, and zod is slow to load. */
export function defaultConfig(): ManualConfig {
  return {
    formatVersion: 1,
    source: '.',
    include: [],
    variables: {},
    links: {},
    aliases: [],
    inventories: [],
    entries: [],
    undated: [],
    checks: {
      shell: 'bash',
      path: [],
      programs: {},
      copy: [],
      visible: [],
      env: {},
      trusted: false,
      c: { compiler: 'cc', flags: [], headers: [], libraries: [] },
      python: { command: 'python3', options: [] },
    },
    man: { headers: [], seeAlso: [], pages: [] },
    site: { suggestions: [], search: [], secondary: false, allowRawHtml: false },
  };
}
