/** How the addresses of the teacher's pages begin. Any other address plays. */
export const Route = { BUILDER: '#teach', CLASS: '#class' } as const;
export type Route = (typeof Route)[keyof typeof Route];

export function routeOf(hash: string): Route | undefined {
  return Object.values(Route).find((start) => hash.startsWith(start));
}

/** For a link. A bare `#teach` would pass for one to a place on this page. */
export function addressOf(route: Route): string {
  return new URL(route, location.href).href;
}
