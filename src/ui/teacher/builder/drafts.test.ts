import { beforeAll, expect, test, vi } from 'vitest';
import { CAMPAIGN_EDITION } from '../../../lessons/settings.ts';
import { makeArchive } from '../../../packs/import/open-archive.ts';
import { makeLink } from '../../../lessons/make-link.ts';
import { addToPack, emptyPack, packFile } from '../../../packs/pack.ts';
import { forgetLesson, resumeDraft, useMade } from './drafts.ts';
import { answerLineage, changeSettings, draftLink, reopen, setOwnPack, useLesson } from './store.ts';

vi.mock('../../session/site.ts', () => ({ thisSite: () => ({ database: 'test' }) }));

beforeAll(resumeDraft);

const listed = () => useMade.getState().lessons.map(({ settings }) => settings.title);

test('the lesson that a new one is made from is listed as it was, until it is taken off', async () => {
  const settings = { title: 'Week 1', missions: ['a'] };
  await reopen({ settings });
  changeSettings({ title: 'Week 2' });
  answerLineage('same');
  expect(listed()).toEqual(['Week 2']);
  answerLineage('new');
  expect(listed()).toEqual(['Week 2', 'Week 1']);
  forgetLesson(settings);
  changeSettings({ title: 'Week 3' });
  expect(listed()).toEqual(['Week 3']);
});

test('once its pack is removed, a reopened lesson plays today’s campaign', async () => {
  const pack = emptyPack();
  addToPack(pack, 'riddle/check.sh', packFile('true\n'));
  await reopen(makeLink({}, { name: 'riddle', archive: await makeArchive(pack), sharing: 'link' }));
  setOwnPack(undefined);
  expect(draftLink(useLesson.getState()).settings.campaign).toBe(CAMPAIGN_EDITION);
});

test('a reopened link to the whole campaign keeps its edition', async () => {
  await reopen({ settings: { title: 'All of it' } });
  expect(draftLink(useLesson.getState()).settings.campaign).toBeUndefined();
});
