import type { Catalogue } from './kind.ts';

export const WRITERS_DIAGNOSTICS = {} as const satisfies Catalogue;
