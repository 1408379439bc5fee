import { defineTexts } from '../../base/words.ts';

export const offlineTexts = defineTexts('offline', {
  // Translators: beside "Saved", in the header.
  ready: 'works offline',
  readiness: {
    ready: 'Shellkeep is ready to be played offline.',
    caching: 'Shellkeep is getting ready for offline play.',
    incomplete: 'Offline play is not ready: some files could not be fetched. Shellkeep will try again.',
    sparing: 'Your browser asks to save data, so Shellkeep fetches only what you play.',
    unavailable: 'Offline play is not available here.',
  },
  fetchAll: 'Fetch everything for offline play',
  update: 'A new version of Shellkeep is ready. Your game will go on where it is.',
  otherTabs: 'Close the other tabs of Shellkeep first: they still run this version.',
  // Translators: a verb, on a button.
  reload: 'Update',
});
