/** The page's Content-Security-Policy. It is in the page itself, because a static host may send no headers. */
import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';

const POLICY = [
  "default-src 'self'",
  // xterm.js writes its colours and cell sizes into style elements.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  // A teacher's pack may be on any site. The player is asked before it is fetched.
  "connect-src 'self' https: http:",
  "object-src 'none'",
  "frame-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

export function withSecurityPolicy(html: string): string {
  const inline = [...html.matchAll(/<script>([^]*?)<\/script>/g)].map(
    ([, script = '']) => ` 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
  );
  const policy = `${POLICY}; script-src 'self' 'wasm-unsafe-eval'${inline.join('')}`;
  return html.replace(
    /<meta charset.*?>/i,
    `$&\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`,
  );
}

/** Only in the built site: Vite's development server injects scripts of its own. */
export function securityPolicy(): Plugin {
  return {
    name: 'shellkeep-security-policy',
    apply: 'build',
    transformIndexHtml: { order: 'post', handler: withSecurityPolicy },
  };
}
