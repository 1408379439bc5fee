import { defineTexts } from '../language/texts.ts';

export const jobTexts = defineTexts({
  en: {
    title: 'Processes',
    states: { foreground: 'foreground', background: 'background', stopped: 'stopped' },
    more: (count: number) => `and ${count} more`,
    eyes: 'xeyes: a pair of eyes that follows the pointer',
  },
  fr: {
    title: 'Processus',
    states: { foreground: 'premier plan', background: 'arrière-plan', stopped: 'suspendu' },
    more: (count) => `et ${count} de plus`,
    eyes: 'xeyes : une paire d’yeux qui suit le pointeur',
  },
  it: {
    title: 'Processi',
    states: { foreground: 'in primo piano', background: 'in background', stopped: 'sospeso' },
    more: (count) => `e altri ${count}`,
    eyes: 'xeyes: due occhi che seguono il puntatore',
  },
});
