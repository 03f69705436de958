import type { ManualConfig } from './manual.ts';

/** What an empty `manual.yaml` gives. It is spelt out so that a manual with none need not load the schema. */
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
    site: { suggestions: [], allowRawHtml: false },
  };
}
