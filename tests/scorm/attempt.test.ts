import { Scorm12API } from 'scorm-again';
import { expect, test } from 'vitest';
import { findApi } from '../../src/scorm/api.ts';
import { Attempt } from '../../src/scorm/attempt.ts';
import { MOST_MISSIONS } from '../../src/scorm/bookmark.ts';

/** A sitting in a platform that holds what the one `before` it left. */
function sit(missions: string[], before?: Scorm12API) {
  const api = new Scorm12API({ logLevel: 5 });
  const {
    suspend_data = '',
    core: { score = {}, lesson_status = 'not attempted' } = {},
    objectives = {},
  } = before ? JSON.parse(before.renderCMIToJSONString()).cmi : {};
  api.loadFromJSON(
    { suspend_data, objectives, core: { student_id: '7', student_name: 'Roy, Zoé', score, lesson_status } },
    'cmi',
  );
  const attempt = new Attempt(api, missions);
  const pass = (passed: string[], current = missions[0]!) => {
    attempt.note(
      missions.map((id) => ({ id, status: passed.includes(id) ? 'passed' : 'new' })),
      current,
      'en',
    );
    expect(attempt.commit()).toBe(true);
  };
  return { api, attempt, pass, get: (name: string) => api.LMSGetValue(`cmi.${name}`) };
}

test('a lesson is incomplete from the start, until every mission is passed', () => {
  const { attempt, pass, get } = sit(['x/a', 'x/é b', 'x/è b']);
  expect([attempt.studentName, attempt.commit(), get('core.lesson_status')]).toEqual(['Zoé Roy', true, 'incomplete']);
  pass(['x/a', 'x/é b']);
  expect(
    ['core.score.raw', 'core.lesson_status', 'objectives._count', 'objectives.0.id', 'objectives.1.status'].map(get),
  ).toEqual(['67', 'incomplete', '3', 'x.a', 'passed']);
  expect(get('objectives.1.id')).toMatch(/^[!-~]+$/);
  pass(['x/è b']);
  expect(['core.score.raw', 'core.lesson_status'].map(get)).toEqual(['100', 'completed']);
});

test('an edited lesson keeps the passes and the objectives, and the score never falls', () => {
  const first = sit(['a', 'b']);
  first.pass(['a'], 'b');
  const { attempt, pass, get } = sit(['c', 'd', 'b', 'a'], first.api);
  expect(attempt.carried).toEqual({ passed: ['a'], skipped: [], current: 'b' });
  pass([]);
  expect(['core.score.raw', 'objectives.0.id', 'objectives.0.status', 'objectives.2.id'].map(get)).toEqual([
    '50',
    'a',
    'passed',
    'c',
  ]);
});

test('the longest lesson fits in 4,096 characters, even in the place of another', () => {
  const lesson = (name: string) => Array.from({ length: MOST_MISSIONS }, (_, number) => `${name}/${number}`);
  const first = sit(lesson('old'));
  first.attempt.note(
    lesson('old').map((id) => ({ id, status: 'passed' })),
    '',
    'en',
  );
  const { attempt, get } = sit(lesson('new'));
  attempt.bookmark = first.attempt.bookmark;
  attempt.note(
    lesson('new').map((id) => ({ id, status: 'passed' })),
    'new/9',
    'pt_BR',
  );
  attempt.commit();
  expect(get('suspend_data').length).toBeLessThanOrEqual(4096);
  expect(attempt.carried!.passed).toHaveLength(MOST_MISSIONS);
});

test('gsh auto earns nothing', () => {
  const { attempt } = sit(['a']);
  attempt.note([{ id: 'a', status: 'passed', solved: true }], 'a', 'en');
  expect([attempt.score, attempt.carried!.skipped]).toEqual([0, ['a']]);
});

test("the platform is found past another site's frame, and in an opener", () => {
  const { api: API } = sit([]);
  const alone = { parent: null, opener: null };
  const foreign = Object.defineProperty({ ...alone, parent: { ...alone, API } }, 'API', {
    get() {
      throw new Error('Blocked');
    },
  });
  expect(findApi({ ...alone, parent: foreign })).toBe(API);
  expect(findApi({ ...alone, parent: { ...alone, opener: foreign } })).toBe(API);
  expect(findApi(alone)).toBeUndefined();
});
