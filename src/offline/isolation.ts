/** In the service worker: add-on programs need an isolated page, and static hosts do not send the headers for it. */
import { ISOLATED } from './messages.ts';

/** The page is isolated when its address asks. A worker of such a page must agree to it; in any other, that is harmless. */
export function withIsolation(request: Request, response: Response): Response {
  const asks = request.mode === 'navigate' && new URL(request.url).searchParams.has(ISOLATED);
  if (!response.ok || (!asks && request.destination !== 'worker')) return response;
  const headers = new Headers(response.headers);
  headers.set('Cross-Origin-Opener-Policy', 'same-origin');
  headers.set('Cross-Origin-Embedder-Policy', 'require-corp');
  return new Response(response.body, { headers });
}
