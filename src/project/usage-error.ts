/** The command cannot do its job. It ends with this one line and exit status 2. */
export class UsageError extends Error {}
