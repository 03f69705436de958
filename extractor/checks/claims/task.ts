import type { ClaimRule, ClaimsConfig, ProgramList } from '../../config/claims.ts';
import type { CConfig, PythonConfig } from '../../config/programs.ts';

/** What all the probes of a manual share. */
export interface ProbeSetting extends Pick<ClaimsConfig, 'program' | 'prelude'> {
  manual: string;
  edition?: string;
  /** The manual's own shell, as a command, if the shell is the program that the claims are about. */
  shell?: string;
  c: CConfig;
  python: PythonConfig;
}

interface Comparison {
  expect?: string;
  compare: ClaimRule['compare'];
}

export interface RunProbe extends Comparison {
  kind: 'run';
  script: string;
  values: Array<[name: string, value: string]>;
}

export interface ListProbe extends Comparison {
  kind: 'list';
  listName: string;
  list: ProgramList;
  name: string;
}

/** A probe of our own, with the synopsis or signature that it is about. */
export interface TextProbe {
  kind: NonNullable<ClaimRule['check']>;
  name: string;
  text: string;
}

export type Probe = RunProbe | ListProbe | TextProbe;

export interface ProbeTask {
  type: 'probe';
  /** The rule's name. Its claims run together. */
  batch: string;
  setting: ProbeSetting;
  stable: boolean;
  /** The oldest version that the editions show to have the entry. */
  since?: string;
  probe: Probe;
  /** The same probe for a claim that is made up. If that passes too, the probe shows nothing. */
  control?: Probe;
}

export function runsShell(probe: Probe): boolean {
  return probe.kind === 'run' || (probe.kind === 'list' && probe.list.run !== undefined);
}
