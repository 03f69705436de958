import type { Catalogue } from './kind.ts';

export const CLAIMS_DIAGNOSTICS = {} as const satisfies Catalogue;
