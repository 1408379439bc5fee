/** A learning platform: it hosts a package in a frame, behind scorm-again's SCORM 1.2, and stores what is committed. */
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { json } from 'node:stream/consumers';
import { unzipSync } from 'fflate';
import { listen } from './own-site.ts';

const RUN_TIME = 'node_modules/scorm-again/dist/scorm12.min.js';
/** As Moodle serves them. */
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'application/x-javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

interface Stored {
  suspend_data: string;
  core: { lesson_status: string; score: { raw: string }; session_time: string; exit: string };
  objectives: Record<string, { id: string; status: string }>;
}

export async function startPlatform(zip: Uint8Array) {
  const state = { files: unzipSync(zip), revision: 1, isDown: false, missing: [] as string[] };
  const stored = new Map<string, Stored>();

  function coursePage(student: string) {
    const { suspend_data = '', objectives = {}, core } = stored.get(student) ?? {};
    const { score, lesson_status } = core ?? {};
    const cmi = {
      suspend_data,
      objectives,
      core: {
        student_id: `id-${student.length}-${student.codePointAt(0)}`,
        student_name: student,
        score,
        lesson_status,
      },
    };
    return `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width"><body style="margin: 0">
      <script src="/run-time.js"></script>
      <script>
        window.API = new Scorm12API({ lmsCommitUrl: '/commit?student=${encodeURIComponent(student)}', logLevel: 5 });
        API.loadFromJSON(${JSON.stringify(cmi)}, 'cmi');
      </script>
      <iframe src="/content/${state.revision}/index.html" title="Lesson" style="width: 100%; height: 500px; border: 0"></iframe>`;
  }

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url!, 'http://platform');
    const student = searchParams.get('student') ?? '';
    const send = (type: string, body: string | Uint8Array) =>
      void response.writeHead(200, { 'Content-Type': type }).end(body);
    if (pathname === '/') return send('text/html', coursePage(student));
    if (pathname === '/run-time.js') return send('text/javascript', readFileSync(RUN_TIME));
    if (pathname === '/commit') {
      const { cmi } = (await json(request)) as { cmi: Stored };
      if (state.isDown) return void response.writeHead(503).end();
      stored.set(student, cmi);
      return send('application/json', '{"result":true,"errorCode":0}');
    }
    const file = state.files[pathname.replace(`/content/${state.revision}/`, '')];
    if (file) return send(TYPES[extname(pathname)] ?? 'application/octet-stream', file);
    if (pathname.startsWith('/content/')) state.missing.push(pathname);
    response.writeHead(404).end();
  });
  const { url } = await listen(server);
  return {
    url,
    state,
    stored,
    courseOf: (student: string) => `${url}?student=${encodeURIComponent(student)}`,
    upload: (next: Uint8Array) => Object.assign(state, { files: unzipSync(next), revision: state.revision + 1 }),
  };
}
