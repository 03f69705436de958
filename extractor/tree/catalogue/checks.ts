import type { Catalogue } from './kind.ts';

export const CHECKS_DIAGNOSTICS = {} as const satisfies Catalogue;
