/** A folder of `extractor` imports only from those before it. docs/architecture.md says what each is for. */
const LAYERS = [
  'tree',
  'files',
  'config',
  'readers',
  'sources',
  'link',
  'editions',
  'writers',
  'checks',
  'verify',
  'evidence',
  'site',
  'pipeline',
  'cli',
];

const folders = (names) => `^extractor/(${names.join('|')})/`;

/** @type {import('dependency-cruiser').IConfiguration} */
export default {
  forbidden: [
    { name: 'no-cycle', severity: 'error', from: {}, to: { circular: true } },
    { name: 'no-unresolved', severity: 'error', from: {}, to: { couldNotResolve: true, path: '^\\.' } },
    ...LAYERS.map((layer, index) => ({
      name: `layer-${layer}`,
      severity: 'error',
      from: { path: folders([layer]) },
      to: { path: '^(extractor|site|scripts|bench|test)/', pathNot: folders(LAYERS.slice(0, index + 1)) },
    })),
    {
      name: 'folder-without-layer',
      severity: 'error',
      from: { path: '^extractor/[^/]+/', pathNot: folders(LAYERS) },
      to: {},
    },
  ],
  options: {
    // Imports of types count too.
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
  },
};
