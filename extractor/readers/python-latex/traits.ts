import type { Traits } from '../traits.ts';

export const pythonLatex: Traits = {
  title: "Python's LaTeX",
  load: () => import('./index.ts').then((own) => ({ file: own.readPythonLatex, folder: own.readPythonLatexFolder })),
  extension: 'tex',
  fileName: /\.tex$/i,
  signs: [{ strength: 50, pattern: /^\\(?:declaremodule|section\{|begin\{\w+desc\})/m }],
  hasPages: true,
  names: 'sphinx',
  entriesAreLabels: true,
};
