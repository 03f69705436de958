export interface Limits {
  seconds: number;
  outputBytes: number;
}

export const DEFAULT_LIMITS: Limits = { seconds: 10, outputBytes: 1024 * 1024 };
