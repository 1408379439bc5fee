import { defineTexts } from '../language/texts.ts';

export const welcomeTexts = defineTexts({
  en: {
    tagline: 'Learn the Unix shell, one mission at a time.',
    downloading: 'The ferry is on its way…',
    building: 'The keep is growing its rooms…',
    title: 'Welcome ashore',
    about: 'This game teaches the Unix shell. The terminal is real, and nothing you type can harm your computer.',
    firstStep: 'Type `gsh goal` and press Enter.',
    dismiss: 'Close the welcome',
    failed: 'The game could not go on',
    advice: {
      refused:
        'The site does not give out this file. Reload the page; if that does not help, tell whoever runs the site.',
      unreachable: 'Check your connection, then try again.',
      stalled: 'The network has stopped sending. Check your connection, then try again.',
      wrong: 'Your network may want you to log in, or may block this file. Open any other site to see, then try again.',
      engine: 'This browser refuses one of the game’s programs. Update it, or try another one.',
    },
    slow: 'This is taking longer than usual.',
    waitingFor: (names: string) => `The network is slow. Still on the way: ${names}.`,
    retry: 'Try again',
  },
  fr: {
    tagline: 'Apprends le shell Unix, une mission à la fois.',
    downloading: 'Le bac est en route…',
    building: 'Le fort fait pousser ses salles…',
    title: 'Bienvenue sur l’île',
    about:
      'Ce jeu enseigne le shell Unix. Le terminal est un vrai, et rien de ce que tu tapes ne peut abîmer ton ordinateur.',
    firstStep: 'Tape `gsh goal`, puis Entrée.',
    dismiss: 'Fermer l’accueil',
    failed: 'Le jeu n’a pas pu continuer',
    advice: {
      refused:
        'Le site ne fournit pas ce fichier. Recharge la page ; si cela ne suffit pas, préviens la personne qui gère le site.',
      unreachable: 'Vérifie ta connexion, puis réessaie.',
      stalled: 'Le réseau n’envoie plus rien. Vérifie ta connexion, puis réessaie.',
      wrong:
        'Ton réseau attend peut-être que tu t’identifies, ou bloque ce fichier. Ouvre un autre site pour le savoir, puis réessaie.',
      engine: 'Ce navigateur refuse un des programmes du jeu. Mets-le à jour, ou essaies-en un autre.',
    },
    slow: 'C’est plus long que d’habitude.',
    waitingFor: (names) => `Le réseau est lent. Encore en route : ${names}.`,
    retry: 'Réessayer',
  },
  it: {
    tagline: 'Impara la shell Unix, una missione alla volta.',
    downloading: 'Il traghetto è in arrivo…',
    building: 'La rocca fa crescere le sue stanze…',
    title: 'Eccoti sull’isola',
    about:
      'Questo gioco insegna la shell Unix. Il terminale è vero, e nulla di ciò che digiti può danneggiare il tuo computer.',
    firstStep: 'Digita `gsh goal` e premi Invio.',
    dismiss: 'Chiudi il benvenuto',
    failed: 'Il gioco non è potuto proseguire',
    advice: {
      refused: 'Il sito non fornisce questo file. Ricarica la pagina; se non basta, avvisa chi gestisce il sito.',
      unreachable: 'Controlla la connessione, poi riprova.',
      stalled: 'La rete non invia più nulla. Controlla la connessione, poi riprova.',
      wrong: 'Forse la rete chiede di accedere, o blocca questo file. Apri un altro sito per verificarlo, poi riprova.',
      engine: 'Questo browser rifiuta uno dei programmi del gioco. Aggiornalo, o provane un altro.',
    },
    slow: 'Ci sta mettendo più del solito.',
    waitingFor: (names) => `La rete è lenta. Ancora in arrivo: ${names}.`,
    retry: 'Riprova',
  },
});
