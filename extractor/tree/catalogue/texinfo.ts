import type { Catalogue } from './kind.ts';

export const TEXINFO_DIAGNOSTICS = {} as const satisfies Catalogue;
