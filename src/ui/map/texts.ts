import { defineTexts } from '../language/texts.ts';

export const mapTexts = defineTexts({
  en: {
    title: 'Map',
    here: 'You are here',
    home: 'home',
    locked: 'locked',
    link: 'link',
    unvisited: 'not entered yet',
    unfold: (count: number, name: string) => `+${count}: show more rooms in ${name}`,
    back: 'Back to me',
    empty: 'The map grows as you explore, with `ls` and `cd`.',
  },
  fr: {
    title: 'Carte',
    here: 'Tu es ici',
    home: 'chez toi',
    locked: 'fermé à clé',
    link: 'lien',
    unvisited: 'pas encore visité',
    unfold: (count, name) => `+${count} : afficher d’autres salles de ${name}`,
    back: 'Me retrouver',
    empty: 'La carte grandit quand tu explores, avec `ls` et `cd`.',
  },
  it: {
    title: 'Mappa',
    here: 'Sei qui',
    home: 'casa',
    locked: 'chiusa a chiave',
    link: 'collegamento',
    unvisited: 'non ancora visitata',
    unfold: (count, name) => `+${count}: mostra altre stanze in ${name}`,
    back: 'Torna da me',
    empty: 'La mappa cresce mentre esplori, con `ls` e `cd`.',
  },
});
