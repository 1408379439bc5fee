import { defineTexts } from '../language/texts.ts';

export const offlineTexts = defineTexts({
  en: {
    ready: 'works offline',
    readiness: {
      ready: 'Shellkeep is ready to be played offline.',
      caching: 'Shellkeep is getting ready for offline play.',
      incomplete: 'Offline play is not ready: some files could not be fetched. Shellkeep will try again.',
      unavailable: 'Offline play is not available here.',
    },
    update: 'A new version of Shellkeep is ready. Your game will go on where it is.',
    otherTabs: 'Close the other tabs of Shellkeep first: they still run this version.',
    reload: 'Update',
  },
  fr: {
    ready: 'marche hors ligne',
    readiness: {
      ready: 'Shellkeep est prêt pour jouer hors ligne.',
      caching: 'Shellkeep se prépare pour le jeu hors ligne.',
      incomplete:
        'Le jeu hors ligne n’est pas prêt : des fichiers n’ont pas pu être téléchargés. Shellkeep réessaiera.',
      unavailable: 'Le jeu hors ligne n’est pas disponible ici.',
    },
    update: 'Une nouvelle version de Shellkeep est prête. Ta partie reprendra où elle en est.',
    otherTabs: 'Ferme d’abord les autres onglets de Shellkeep : ils utilisent encore cette version.',
    reload: 'Mettre à jour',
  },
  it: {
    ready: 'funziona offline',
    readiness: {
      ready: 'Shellkeep è pronto per giocare offline.',
      caching: 'Shellkeep si sta preparando per il gioco offline.',
      incomplete: 'Il gioco offline non è pronto: alcuni file non sono stati scaricati. Shellkeep riproverà.',
      unavailable: 'Qui il gioco offline non è disponibile.',
    },
    update: 'È pronta una nuova versione di Shellkeep. La partita riprenderà da dov’è.',
    otherTabs: 'Chiudi prima le altre schede di Shellkeep: usano ancora questa versione.',
    reload: 'Aggiorna',
  },
});
