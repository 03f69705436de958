/** What a block's attributes must keep to, as the schemas do. Reading a block need not load those. */
export const VERSION_PATTERN = /^\d+(\.\d+)*$/;
export const MAX_TERMINAL_SIZE = 500;
