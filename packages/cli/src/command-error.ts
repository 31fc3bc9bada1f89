/** A failure that the person at the terminal can act on. It is printed without a stack. */
export class CommandError extends Error {}
