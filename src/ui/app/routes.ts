/** How the addresses of the teacher's pages begin. Any other address plays. */
export const Route = { BUILDER: '#teach', CLASS: '#class' } as const;
export type Route = (typeof Route)[keyof typeof Route];

export function routeOf(hash: string): Route | undefined {
  return Object.values(Route).find((start) => hash.startsWith(start));
}
