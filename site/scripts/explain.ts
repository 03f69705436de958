// A script of its own, since it holds the shell parser. explanation.ts fetches it for the first command line.
import { explain } from '../../extractor/site/explain/explain.ts';

declare global {
  interface Window {
    explainCommandLine?: typeof explain;
  }
}

window.explainCommandLine = explain;
