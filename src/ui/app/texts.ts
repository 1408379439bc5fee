import { defineTexts } from '../language/texts.ts';

export const appTexts = defineTexts({
  en: {
    menu: 'Menu',
    panels: 'Panels',
    toTerminal: 'Go to the terminal',
    exited: 'You have left the shell. Press Enter to come back.',
    resume: 'Resume',
    stuck: 'The game is not answering. You can wait, or restart it.',
    restart: 'Restart',
    seconds: (count: number) => `You have ${count} seconds.`,
  },
  fr: {
    menu: 'Menu',
    panels: 'Panneaux',
    toTerminal: 'Aller au terminal',
    exited: 'Tu as quitté le shell. Appuie sur Entrée pour revenir.',
    resume: 'Reprendre',
    stuck: 'Le jeu ne répond pas. Tu peux attendre, ou le redémarrer.',
    restart: 'Redémarrer',
    seconds: (count) => `Tu as ${count} secondes.`,
  },
  it: {
    menu: 'Menu',
    panels: 'Pannelli',
    toTerminal: 'Vai al terminale',
    exited: 'Hai lasciato la shell. Premi Invio per tornare.',
    resume: 'Riprendi',
    stuck: 'Il gioco non risponde. Puoi aspettare, oppure riavviarlo.',
    restart: 'Riavvia',
    seconds: (count) => `Hai ${count} secondi.`,
  },
});
