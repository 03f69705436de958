import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type LocatedYaml, readYamlWithLines } from '../../config/load.ts';
import type { Manual } from '../../link/manual.ts';
import { type Diagnostics, TruemanError } from '../../tree/diagnostics.ts';
import { placeholdersOf, valueNamesOf } from './derive.ts';
import { type ClaimsConfig, claimsSchema } from './schema.ts';
import type { ProbeSetting } from './task.ts';

function knownAre(names: string[]): string {
  return names.length > 0 ? `there are ${names.join(', ')}` : 'there are none';
}

function checkReferences({ value: { claims, lists }, placeOf }: LocatedYaml<ClaimsConfig>): void {
  for (const [name, rule] of Object.entries(claims)) {
    const refuse = (key: string, message: string): never => {
      throw new TruemanError('config-invalid', `claims.${name}.${key}: ${message}`, placeOf(['claims', name, key]), 1);
    };
    if (rule.list !== undefined && !Object.hasOwn(lists, rule.list)) {
      refuse('list', `no list is called "${rule.list}"; ${knownAre(Object.keys(lists))}`);
    }
    const values = valueNamesOf(rule);
    const unusable = values.find((value) => !/^[A-Za-z_]\w*$/.test(value));
    if (unusable) refuse('match', `the group "${unusable}" cannot be the name of a shell variable`);
    for (const key of ['says', 'expect'] as const) {
      const unknown = placeholdersOf(rule[key] ?? '').find((value) => !values.includes(value));
      if (unknown) refuse(key, `no value is called "${unknown}"; ${knownAre(values)}`);
    }
  }
}

/** The manual's `claims.yaml`, if it has one. */
export function loadClaims({ source }: Manual, diagnostics: Diagnostics): LocatedYaml<ClaimsConfig> | undefined {
  const file = source.configFolder && join(source.configFolder, 'claims.yaml');
  if (!file || !existsSync(file)) return undefined;
  const yaml = readYamlWithLines(file, claimsSchema, diagnostics);
  checkReferences(yaml);
  return yaml;
}

export function settingOf({ name, edition }: Manual, { program, prelude, c }: ClaimsConfig): ProbeSetting {
  return { manual: name, edition, program, prelude, c };
}
