import { basename, join, resolve } from 'node:path';
import {
  type ClaimRule,
  type ClaimsConfig,
  claimsSchema,
  includedSchema,
  type ProgramList,
} from '../../config/claims.ts';
import { type LocatedYaml, readYaml } from '../../config/load.ts';
import { isFile } from '../../files/paths.ts';
import type { Manual } from '../../link/manual.ts';
import { type Diagnostics, TruemanError } from '../../tree/diagnostics.ts';
import type { Place } from '../../tree/position.ts';
import { type Citation, cite } from '../citations.ts';
import { placeholdersOf, valueNamesOf } from './derive.ts';
import type { ProbeSetting } from './task.ts';

export interface LoadedClaims {
  setting: ProbeSetting;
  lists: Map<string, { list: ProgramList; place: Place }>;
  rules: Map<string, { rule: ClaimRule; place: Place }>;
  read: Citation[];
}

function knownAre(names: string[]): string {
  return names.length > 0 ? `there are ${names.join(', ')}` : 'there are none';
}

function addRules({ value, placeOf }: LocatedYaml<Pick<ClaimsConfig, 'claims'>>, { lists, rules }: LoadedClaims): void {
  for (const [name, rule] of Object.entries(value.claims)) {
    const refuse = (keys: string[], message: string): never => {
      const path = ['claims', name, ...keys];
      throw new TruemanError('config-invalid', `${path.join('.')}: ${message}`, placeOf(path), 1);
    };
    if (rules.has(name)) refuse([], 'another file has a rule of this name');
    if (rule.list !== undefined && !lists.has(rule.list)) {
      refuse(['list'], `no list is called "${rule.list}"; ${knownAre([...lists.keys()])}`);
    }
    const values = valueNamesOf(rule);
    const unusable = values.find((value) => !/^[A-Za-z_]\w*$/.test(value));
    if (unusable) refuse(['match'], `the group "${unusable}" cannot be the name of a shell variable`);
    for (const key of ['says', 'expect'] as const) {
      const unknown = placeholdersOf(rule[key] ?? '').find((value) => !values.includes(value));
      if (unknown) refuse([key], `no value is called "${unknown}"; ${knownAre(values)}`);
    }
    const stray = Object.keys(rule.control).find((value) => !values.includes(value));
    if (stray) refuse(['control'], `no value is called "${stray}"; ${knownAre(values)}`);
    rules.set(name, { rule, place: placeOf(['claims', name]) });
  }
}

/** The manual's `claims.yaml` and what that includes, if it has one. */
export function loadClaims(manual: Manual, diagnostics: Diagnostics): LoadedClaims | undefined {
  const { name, edition, source } = manual;
  const { configFolder, config } = source;
  if (configFolder === undefined) return undefined;
  const file = ['claims.yaml', 'claims.yml'].map((fileName) => join(configFolder, fileName)).find(isFile);
  if (file === undefined) return undefined;
  const yaml = readYaml(file, claimsSchema, diagnostics);
  const { program, prelude, lists, include, read } = yaml.value;
  const shell = program?.name === basename(config.checks.shell) ? config.checks.shell : undefined;
  const loaded: LoadedClaims = {
    setting: { manual: name, edition, program, shell, prelude, c: config.checks.c, python: config.checks.python },
    lists: new Map(Object.entries(lists).map(([key, list]) => [key, { list, place: yaml.placeOf(['lists', key]) }])),
    rules: new Map(),
    read: cite(manual, read, yaml.placeOf(['read']), diagnostics),
  };
  addRules(yaml, loaded);
  for (const [index, path] of include.entries()) {
    const included = resolve(configFolder, path);
    if (!isFile(included)) {
      throw new TruemanError(
        'config-invalid',
        `include: there is no file ${path}`,
        yaml.placeOf(['include', index]),
        1,
      );
    }
    addRules(readYaml(included, includedSchema, diagnostics), loaded);
  }
  return loaded;
}
