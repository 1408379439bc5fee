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
    advice: 'Check your connection, then try again.',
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
    advice: 'Vérifie ta connexion, puis réessaie.',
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
    advice: 'Controlla la connessione, poi riprova.',
    retry: 'Riprova',
  },
});
