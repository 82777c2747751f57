export const Exit = { Done: 0, Found: 1, Failed: 2, Unverified: 3 } as const;

export type Exit = (typeof Exit)[keyof typeof Exit];

const PRECEDENCE = [Exit.Failed, Exit.Found, Exit.Unverified];

/** The code for a run of several parts. */
export function worstExit(...codes: Exit[]): Exit {
  return PRECEDENCE.find((code) => codes.includes(code)) ?? Exit.Done;
}
