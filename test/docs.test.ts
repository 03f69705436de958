import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { createProgram } from '../extractor/cli/program.ts';
import * as library from '../extractor/index.ts';
import { manualSchema } from '../extractor/sources/project.ts';
import { runCli } from './support/cli.ts';
import { ROOT, scratch } from './support/environment.ts';

const names = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
const page = (name) => readFileSync(join(ROOT, 'docs', name), 'utf8');

function keysOf(schema) {
  if (typeof schema !== 'object' || schema === null) return [];
  return [...Object.keys(schema.properties ?? {}), ...Object.values(schema).flatMap(keysOf)];
}

test('the page of diagnostics is what the catalogue gives', () => {
  const args = ['--import', 'tsx', 'scripts/diagnostics-page.ts'];
  expect(page('diagnostics.md')).toBe(execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' }));
});

test.each(createProgram().commands.map((command) => [command.name(), command]))(
  'each option of %s is documented',
  (name, command) => {
    const section = page('command-line.md').split(`### ${name}\n`)[1].split('\n#')[0];
    const flags = command.options.map(({ long, short }) => long ?? short);
    expect(flags.filter((flag) => !section.includes(`\`${flag}`))).toEqual([]);
  },
);

test('each key of manual.yaml is documented', () => {
  const text = names.map(page).join('\n');
  const keys = new Set(keysOf(z.toJSONSchema(manualSchema, { io: 'input' })));
  expect(keys.size).toBeGreaterThan(50);
  expect([...keys].filter((key) => !new RegExp(`[\`.]${key}\`|\\b${key}:`).test(text))).toEqual([]);
});

test('each export of the library is documented', () => {
  expect(Object.keys(library).filter((name) => !page('library.md').includes(name))).toEqual([]);
});

test('the front page leads to every page', () => {
  expect(names.filter((name) => !page('index.md').includes(`](${name})`))).toEqual(['index.md']);
});

const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');

test('the README leads to every page', () => {
  expect(names.filter((name) => !readme.includes(`](docs/${name})`))).toEqual(['index.md']);
});

test("the README's wrong manual fails as the README shows", async () => {
  const [, manual, failure] = /````markdown\n(.+?)````.*?```text\n(.+?)```/s.exec(readme) ?? [];
  const { status, stdout } = await runCli(['test', 'tea.md', '--no-sandbox'], { cwd: scratch({ 'tea.md': manual }) });
  expect(stdout).toContain(failure);
  expect(status).toBe(1);
});

test('the docs pass lint', async () => {
  expect(await runCli(['lint', '--strict', 'docs'], { cwd: ROOT })).toMatchObject({ status: 0 });
});
