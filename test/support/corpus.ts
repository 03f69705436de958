import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const SHARED = resolve(import.meta.dirname, '../../../shared/corpus');
const DOWNLOADED = resolve(import.meta.dirname, '../../.corpus');

export const CORPUS = resolve(process.env.TRUEMAN_CORPUS || (existsSync(SHARED) ? SHARED : DOWNLOADED));
