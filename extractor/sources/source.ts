import type { Pluggable } from 'unified';
import type { ManualConfig } from '../config/manual.ts';
import type { InputFormat } from '../tree/nodes.ts';

export interface Origin {
  kind: 'path' | 'sources' | 'cache' | 'download' | 'installed' | 'package';
  /** For the terminal, with paths of this machine: never published. */
  description: string;
}

/** remark plugins, and the folder from which those that are named are found. */
export interface Use {
  plugins: ReadonlyArray<string | Pluggable>;
  cwd?: string;
}

/** A manual that has been found, and is ready to read. */
export interface Source {
  name: string;
  edition?: string;
  format: InputFormat;
  /** The main file, or the folder of a manual made of `documents`. */
  path: string;
  /** Each file with its docname, for a manual made of many. */
  documents?: Array<{ name: string; file: string }>;
  /** The folders that includes and images may come from. */
  folders: string[];
  /** The folder with `manual.yaml`, `checks/` and errata, if there is one. */
  configFolder?: string;
  /** `manual.yaml` itself, for messages about its settings. */
  configFile?: string;
  config: ManualConfig;
  origin: Origin;
  use?: Use;
}
