/** By a note's id. */
export const titles = new Map<string, string>();
