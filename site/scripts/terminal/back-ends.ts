import type { BackEnd } from './back-end.ts';

/** By the name that a page's offer gives. */
export const BACK_ENDS: Record<string, BackEnd> = {};
