/** Why a file cannot be read, in words for the user: the cause, and the way out. */
export class FileProblem extends Error {}

export function messageOf(cause: unknown): string {
  return cause instanceof Error ? cause.message : String(cause);
}
