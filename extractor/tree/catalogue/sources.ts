import type { Catalogue } from './kind.ts';

export const SOURCES_DIAGNOSTICS = {} as const satisfies Catalogue;
