import { existsSync } from 'node:fs';
import { testManuals } from '../../extractor/vitest.ts';
import { CORPUS, ROOT } from '../support/environment.ts';

// The manuals' text comes from wherever `trueman test` would get it, and from the corpus if nothing else is asked for.
const sources = process.env.TRUEMAN_SOURCES ?? (existsSync(CORPUS) ? CORPUS : undefined);

await testManuals([], { cwd: ROOT, env: { ...process.env, TRUEMAN_SOURCES: sources } });
