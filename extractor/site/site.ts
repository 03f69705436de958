import type { Download } from '../pipeline/downloads.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Report } from '../verify/result.ts';
import type { Typesetters } from '../writers/html/context.ts';
import type { CrossLinks } from './cross-links.ts';
import type { Evidence } from './evidence/notes.ts';
import type { Pictures } from './pictures.ts';
import type { Assets } from './view.ts';
import type { Volume } from './volumes.ts';

/** All that the pages of one build are made from. */
export interface Site {
  title: string;
  /** The path at which it is served. */
  base: string;
  publicRoot: string;
  /** The editions that were asked for. */
  defaults: Volume[];
  volumes: Volume[];
  evidence: Evidence[];
  report?: Report;
  crossLinks: CrossLinks;
  downloads: Download[];
  notices: string[];
  assets: Assets;
  pictures: Pictures;
  typesetters: Typesetters;
  diagnostics: Diagnostics;
}
