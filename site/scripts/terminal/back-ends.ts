import type { BackEnd } from './back-end.ts';
import { openInEmulator } from './emulator.ts';
import { openOverSocket } from './socket.ts';

/** By the name that a page's offer gives. */
export const BACK_ENDS: Record<string, BackEnd> = { socket: openOverSocket, emulator: openInEmulator };
