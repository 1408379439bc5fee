/** The engine's messages in Italian, model-translated. */
import type { Messages } from './index.ts';

export const it: Messages = {
  welcome: `Ti diamo il benvenuto in Shellkeep!

Si gioca scrivendo comandi, e premendo Invio dopo ciascuno.

  gsh goal    mostra la tua missione
  gsh check   dice se l'hai completata
  gsh help    elenca gli altri comandi`,
  started: 'Missione {number}: {title}\nScrivi «gsh goal» per leggerla.',
  restarted: 'La missione {number} ricomincia.',
  timeLimit: 'Hai {seconds} secondi, da adesso. «gsh reset» fa ripartire il cronometro.',
  tooLate: 'Il tempo è scaduto da {seconds} s.',
  passed: 'Ottimo! La missione {number} è completata.',
  failed: 'La missione {number} non è ancora completata.',
  failedReplay: "Questo non risolve la missione {number}, ma l'hai già completata, e resta valida.",
  worldReset: 'La missione è ricominciata, e i suoi file sono stati preparati di nuovo.',
  skipped: 'La missione {number} è stata saltata. Con «gsh goto {number}» puoi tornarci.',
  cancelled: 'Non è stato possibile preparare la missione {number} ({mission}): è annullata.',
  noAddons:
    'Richiede un programma aggiuntivo. Per questo il gioco deve avere una scheda propria, su un sito https, e poter salvare file per l’uso offline.',
  addonsLack: 'Richiede un programma aggiuntivo, e per questo al browser manca: {features}.',
  initFailed: 'Il suo init.sh è fallito.',
  finished:
    "Era l'ultima missione: ne hai completate {passed} su {total}. «gsh index» le elenca, e «gsh goto N» torna a una di esse.",
  notRunning: 'Questa missione non è pronta. «gsh reset» riprova, e «gsh skip» passa alla successiva.',
  noGoal: 'Questa missione non ha un obiettivo da mostrare.',
  noSuchMission: 'La missione {number} non esiste: vanno da 1 a {total}.',
  noScript: 'La missione {number} non ha un {file}.',
  listCut: "L'elenco delle missioni è interrotto da un errore. {problem}",
  hintOffer: 'Serve aiuto? Scrivi «gsh hint».',
  hintNumber: 'Suggerimento {number} di {total}',
  noHints: 'Questa missione non ha suggerimenti.',
  hintsOff: 'In questa partita i suggerimenti sono disattivati.',
  passwordPrompt: 'Password di amministrazione (Invio per rinunciare):',
  wrongPassword: 'Password errata.',
  passwordNeeded: 'Serve la password di amministrazione. Non è cambiato nulla.',
  debugOnly: '«gsh {command}» funziona solo in modalità di debug.',
  askName: 'Il tuo nome:',
  askEmail: 'La tua email (facoltativa):',
  stoppedJobs: 'Alcuni job sono sospesi, e verranno terminati. Uscire comunque? [s/N]',
  shellRestarted: 'La shell è terminata: eccone una nuova. I tuoi progressi sono conservati.',
  safeStart:
    "Avvio senza i tuoi file di avvio: ~/.bashrc, ~/.inputrc e i tesori con ciò che leggono. Sistemali, poi digita 'gsh hardreset'.",
  subshell:
    'Uno script della missione è stato eseguito in una subshell: le modifiche alla tua shell sono perse. Esegui «gsh reset».',
  treasureInSubshell: 'Il tesoro è stato vinto in una subshell. Esegui «gsh hardreset» per usarlo.',
  notInSubshell: '«gsh {command}» non fa nulla in una subshell. Eseguilo da solo.',
  environmentChanged: '{file} ha modificato la shell:',
  hookSyntax: 'Missione {mission}: {file} contiene un errore di sintassi.',
  hookExited: 'Missione {mission}: {file} ha terminato la shell. Dovrebbe usare «return», non «exit».',
  hookInterrupted: 'Missione {mission}: {file} è stato interrotto.',
  hookKilled: 'Missione {mission}: la shell è stata uccisa durante {file}.',
  hookEndless: 'Missione {mission}: {file} non terminava, e viene tralasciato.',
  assertionFailed: "L'asserzione {number} è fallita: {assertion}",
  testTotals: 'Missione {number}. Asserzioni: {total}; fallite: {failed}.',
  saved: 'La partita è salvata in {file}.',
  handedOut: 'Una copia è tra i tuoi file, fuori dal gioco: {file}',
  reported: 'Il tuo rapporto è in {file}. Consegnalo al tuo insegnante.',
  cannotSave: 'Questa partita non può essere salvata.',
  statistics: `Missioni completate: {passed} su {total}
Saltate: {skipped}
Annullate: {cancelled}
Verifiche fallite: {failures}
Suggerimenti letti: {hints}`,
  status_started: 'iniziata',
  status_passed: 'completata',
  status_skipped: 'saltata',
  status_cancelled: 'annullata',
  usage: 'Uso: {usage}',
  missingCommand: 'gsh richiede un comando, come in «gsh goal». «gsh help» li elenca.',
  unknownCommand: 'gsh non ha il comando «{command}». «gsh help» li elenca.',
  outsideGame: 'rm: «{path}» è fuori dal gioco. Non è stato rimosso nulla.',
  noSuperuser: '{command}: questo gioco si fa senza privilegi, e nessuna missione ne richiede.',
  pagerPrompt: 'Spazio per continuare, q per uscire',
  helpMore: '«gsh HELP» elenca tutti i comandi.',
  help: `gsh goal
  Mostra la tua missione.
gsh check
  Dice se l'hai completata. Altrimenti dice perché, e a volte la prepara da capo.
gsh hint
  Mostra il prossimo suggerimento.
gsh reset
  Ricomincia la missione.
gsh index
  Elenca le missioni.
gsh goto N
  Va alla missione N. Se non l'hai raggiunta può servire la password.
gsh skip
  Passa alla missione successiva. Può servire la password.
gsh exit
  Esce dal gioco.`,
  helpRest: `gsh goal N, gsh reset N
  Come sopra, per la missione N.
gsh hardreset
  Ricomincia la missione in una shell nuova.
gsh resetstatic
  Ricostruisce i luoghi del mondo.
gsh report
  Scrive un rapporto della tua partita, da consegnare al tuo insegnante.
gsh save FILE
  Scrive l'intera partita in un file.
gsh stat, gsh log [-v] [N]
  Riassumono la partita, ed elencano gli ultimi N eventi.
gsh pcm, gsh plm
  Stampano il numero della missione attuale, e dell'ultima raggiunta.
gsh welcome, gsh help, gsh HELP
  Mostrano il benvenuto, l'aiuto breve e questo.
gsh version, gsh systemconfig, gsh env
  Descrivono il software e le variabili del gioco.
gsh auto
  Risolve la missione. Serve la password.
gsh test
  Esegue i test della missione, in modalità di debug.
gsh assert check true|false, gsh assert EXPRESSION
  Contano come un test.
gsh protect, gsh unprotect
  Nascondono le directory interne del gioco, e le mostrano di nuovo.
gsh COMMAND --abort
  Termina la shell, con stato 1, se una verifica o un test fallisce.`,
};
