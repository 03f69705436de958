export type SandboxKind = 'bwrap' | 'unshare' | 'sandbox-exec' | 'none';

/** What to spawn, with pipes or on a terminal. Killing it ends all that it started. */
export interface Launch {
  file: string;
  args: string[];
  env: Record<string, string>;
  cwd: string;
}

/** One way of confining a program. */
export interface Confinement {
  /** Programs have processes and a `/tmp` of their own. */
  isIsolated: boolean;
  /** Where a program sees the scratch folder that is at `scratch` on this machine. */
  pathInside(scratch: string): string;
  launch(scratch: string, argv: readonly string[], env: Record<string, string>): Launch;
  close?(): void;
}

/** Prepares a confinement that shows `visible` besides the system. `base` holds the run's scratch folders. */
export type Confine = (base: string, visible: readonly string[], concealed: readonly string[]) => Promise<Confinement>;

/** The scratch folder's place in a sandbox with a file system of its own. */
export const SCRATCH_INSIDE = '/sandbox';

/** The toolbox's place there. */
export const TOOLS_INSIDE = '/tools';

/** The same for whoever runs trueman, so that root gets the results that others get. */
export const SANDBOX_USER = { name: 'user', id: '1000', host: 'sandbox' } as const;
