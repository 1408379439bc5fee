/** The engine's messages in French, model-translated. */
import type { Messages } from './index.ts';

export const fr: Messages = {
  welcome: `Bienvenue dans Shellkeep !

On joue en tapant des commandes, chacune suivie de la touche Entrée.

  gsh goal    affiche ta mission
  gsh check   dit si tu l'as réussie
  gsh help    liste les autres commandes`,
  started: 'Mission {number} : {title}\nTape « gsh goal » pour la lire.',
  restarted: 'La mission {number} recommence.',
  timeLimit: 'Tu as {seconds} secondes, dès maintenant. « gsh reset » relance le chronomètre.',
  tooLate: 'Le temps est écoulé depuis {seconds} s.',
  passed: 'Bravo ! La mission {number} est réussie.',
  failed: "La mission {number} n'est pas encore réussie.",
  failedReplay: "Cela ne résout pas la mission {number}, mais tu l'as déjà réussie, et cela compte toujours.",
  worldReset: 'La mission a recommencé, et ses fichiers ont été remis en place.',
  skipped: "La mission {number} est sautée. « gsh goto {number} » permet d'y revenir.",
  cancelled: "La mission {number} ({mission}) n'a pas pu être préparée : elle est annulée.",
  noAddons:
    "Elle a besoin d'un programme complémentaire. Il faut pour cela que le jeu ait son propre onglet, sur un site en https, et puisse garder des fichiers hors ligne.",
  addonsLack: "Elle a besoin d'un programme complémentaire, et pour cela il manque à ce navigateur : {features}.",
  initFailed: 'Son init.sh a échoué.',
  finished:
    "C'était la dernière mission : tu en as réussi {passed} sur {total}. « gsh index » les liste, et « gsh goto N » revient à l'une d'elles.",
  notRunning: "Cette mission n'est pas prête. « gsh reset » réessaie, et « gsh skip » passe à la suivante.",
  noGoal: "Cette mission n'a pas d'objectif à afficher.",
  noSuchMission: "Il n'y a pas de mission {number} : elles vont de 1 à {total}.",
  noScript: "La mission {number} n'a pas de {file}.",
  listCut: 'La liste des missions est interrompue par une erreur. {problem}',
  hintOffer: "Besoin d'aide ? Tape « gsh hint ».",
  hintNumber: 'Indice {number} sur {total}',
  noHints: "Cette mission n'a pas d'indice.",
  hintsOff: 'Les indices sont désactivés dans cette partie.',
  passwordPrompt: "Mot de passe d'administration (Entrée pour renoncer) :",
  wrongPassword: 'Mot de passe incorrect.',
  passwordNeeded: "Il faut pour cela le mot de passe d'administration. Rien n'a changé.",
  debugOnly: "« gsh {command} » ne fonctionne qu'en mode débogage.",
  askName: 'Ton nom :',
  askEmail: 'Ton adresse électronique (facultative) :',
  stoppedJobs: 'Des tâches sont suspendues, et seront arrêtées. Quitter quand même ? [o/N]',
  shellRestarted: "Le shell s'est arrêté : en voici un nouveau. Ta progression est conservée.",
  safeStart:
    "Démarrage sans tes fichiers de démarrage : ~/.bashrc, ~/.inputrc, et les trésors avec ce qu'ils lisent. Répare-les, puis tape « gsh hardreset ».",
  subshell:
    'Un script de mission a été lancé dans un sous-shell : ses effets sur ton shell sont perdus. Lance « gsh reset ».',
  treasureInSubshell: 'Le trésor a été gagné dans un sous-shell. Lance « gsh hardreset » pour en profiter.',
  notInSubshell: '« gsh {command} » ne fait rien dans un sous-shell. Lance cette commande seule.',
  environmentChanged: '{file} a modifié le shell :',
  hookSyntax: 'Mission {mission} : {file} contient une erreur de syntaxe.',
  hookExited: 'Mission {mission} : {file} a arrêté le shell. Il devrait utiliser « return », pas « exit ».',
  hookInterrupted: 'Mission {mission} : {file} a été interrompu.',
  hookKilled: 'Mission {mission} : le shell a été tué pendant {file}.',
  hookEndless: 'Mission {mission} : {file} ne se terminait pas, et est laissé de côté.',
  assertionFailed: "L'assertion {number} a échoué : {assertion}",
  testTotals: 'Mission {number}. Assertions : {total} ; échecs : {failed}.',
  saved: 'La partie est enregistrée dans {file}.',
  handedOut: 'Une copie est dans tes propres fichiers, hors du jeu : {file}',
  reported: 'Ton rapport est dans {file}. Remets-le à ton enseignant.',
  cannotSave: 'Cette partie ne peut pas être enregistrée.',
  statistics: `Missions réussies : {passed} sur {total}
Sautées : {skipped}
Annulées : {cancelled}
Vérifications ratées : {failures}
Indices lus : {hints}`,
  status_started: 'commencée',
  status_passed: 'réussie',
  status_skipped: 'sautée',
  status_cancelled: 'annulée',
  usage: 'Utilisation : {usage}',
  missingCommand: 'gsh attend une commande, comme dans « gsh goal ». « gsh help » les liste.',
  unknownCommand: "gsh n'a pas de commande « {command} ». « gsh help » les liste.",
  outsideGame: "rm : « {path} » est en dehors du jeu. Rien n'a été supprimé.",
  noSuperuser: "{command} : ce jeu se joue sans privilèges, et aucune mission n'en demande.",
  pagerPrompt: 'Espace pour la suite, q pour arrêter',
  helpMore: '« gsh HELP » liste toutes les commandes.',
  help: `gsh goal
  Affiche ta mission.
gsh check
  Dit si tu l'as réussie. Sinon, il dit pourquoi, et la remet parfois en place.
gsh hint
  Affiche l'indice suivant.
gsh reset
  Recommence la mission.
gsh index
  Liste les missions.
gsh goto N
  Va à la mission N. Si tu ne l'as pas atteinte, le mot de passe peut être demandé.
gsh skip
  Passe à la mission suivante. Le mot de passe peut être demandé.
gsh exit
  Quitte le jeu.`,
  helpRest: `gsh goal N, gsh reset N
  Comme ci-dessus, pour la mission N.
gsh hardreset
  Recommence la mission dans un shell neuf.
gsh resetstatic
  Reconstruit les lieux du monde.
gsh report
  Écrit un rapport de ta partie, à remettre à ton enseignant.
gsh save FILE
  Écrit toute la partie dans un fichier.
gsh stat, gsh log [-v] [N]
  Résument la partie, et listent ses N derniers événements.
gsh pcm, gsh plm
  Affichent le numéro de la mission en cours, et de la dernière atteinte.
gsh welcome, gsh help, gsh HELP
  Affichent l'accueil, l'aide courte et celle-ci.
gsh version, gsh systemconfig, gsh env
  Décrivent les logiciels et les variables du jeu.
gsh auto
  Résout la mission. Il faut le mot de passe.
gsh test
  Lance les tests de la mission, en mode débogage.
gsh assert check true|false, gsh assert EXPRESSION
  Comptent pour un test.
gsh protect, gsh unprotect
  Cachent les répertoires internes du jeu, et les montrent à nouveau.
gsh COMMAND --abort
  Arrête le shell, avec le statut 1, si une vérification ou un test échoue.`,
};
