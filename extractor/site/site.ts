import type { Check } from '../checks/check.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Report } from '../verify/result.ts';
import type { Typesetters } from '../writers/html/context.ts';
import type { Pictures } from './pictures.ts';
import type { MakeFile } from './table.ts';
import type { Volume } from './volumes.ts';

/** A file that the site offers with a manual. */
export interface Download {
  manual: string;
  label: string;
  name: string;
  make: MakeFile;
}

/** All that the pages of one build are made from. */
export interface Site {
  title: string;
  /** The path at which it is served. */
  base: string;
  publicRoot: string;
  /** The editions that were asked for. */
  defaults: Volume[];
  volumes: Volume[];
  report?: Report;
  /** The checks that are still to be run. While `serve` runs them, this shrinks and the report grows. */
  awaited: ReadonlySet<Check>;
  /** Whether any check was run, or is to be. */
  isChecked: boolean;
  downloads: Download[];
  notices: string[];
  pictures: Pictures;
  typesetters: Typesetters;
  diagnostics: Diagnostics;
}
