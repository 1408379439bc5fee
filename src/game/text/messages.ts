/** The engine's own words. A line that ends in a space is reflowed with the next. */
import { defineTexts, plural, translate, type Values } from '../../base/words.ts';

const MESSAGES = defineTexts('gsh', {
  welcome: `Welcome to Shellkeep!

You play by typing commands, and pressing Enter after each.

  ls          shows what is around you
  gsh goal    shows your mission
  gsh check   tells whether you have done it
  gsh help    lists the other commands`,
  started: "Mission {number}: {title}\nType 'gsh goal' to read it.",
  restarted: 'Mission {number} starts again.',
  timeLimit: plural(
    "You have {count} second, from now. 'gsh reset' starts the clock again.",
    "You have {count} seconds, from now. 'gsh reset' starts the clock again.",
  ),
  tooLate: 'Time ran out {seconds} s ago.',
  passed: 'Well done! Mission {number} is complete.',
  failed: 'Mission {number} is not complete yet.',
  failedReplay: 'That does not solve mission {number}, but you have completed it before, and that still counts.',
  worldReset: 'The mission has started again, and some of its files have been set up anew.',
  skipped: "Mission {number} is skipped. 'gsh goto {number}' comes back to it.",
  cancelled: 'Mission {number} ({mission}) could not be set up, and is cancelled.',
  noAddons:
    'It needs an add-on program. Those only run when the game has a tab of its own, on an https site, and may store files for offline use.',
  addonsLack: 'It needs an add-on program, and for those this browser lacks: {features}.',
  // Translators: {need} is the name of a program, "root" or "a network".
  lacks: 'It needs {need}, which this machine does not have.',
  initFailed: 'Its init.sh failed.',
  finished:
    "That was the last mission: you have completed {passed} of {total}. 'gsh index' lists them, and 'gsh goto N' goes back to one.",
  notRunning: "This mission is not set up. 'gsh reset' tries again, and 'gsh skip' goes on to the next.",
  chapterMissed: "This chapter could not be downloaded. Once the network is back, 'gsh reset' tries again.",
  noGoal: 'This mission has no goal to show.',
  noSuchMission: 'There is no mission {number}: they go from 1 to {total}.',
  noScript: 'Mission {number} has no {file}.',
  listCut: 'The list of missions is cut short by an error. {problem}',
  leftForLater: plural('You left mission {numbers} for later.', 'You left these missions for later: {numbers}.'),
  writingKept: plural(
    'The reset took a file that you wrote. A copy is kept: {path}',
    'The reset took {count} files that you wrote. Copies are kept in {path}',
  ),
  // Translators: {line} is a command line. The next five say what taking it back did to some files.
  undone: 'Undone: {line}',
  undoRemoved: 'Brought back: {names}',
  undoMoved: 'Moved back: {names}',
  undoRewritten: 'Contents as before: {names}',
  undoRetouched: 'Permissions and dates as before: {names}',
  undoMade: 'Taken away: {names}',
  andMore: plural('{names} and {count} more', '{names} and {count} more'),
  undoIsNotReal: 'Only this game can do that. A real shell has no undo: there, what is removed or overwritten is gone.',
  undoNothing:
    'There is nothing to undo: no command has changed your files since the mission was laid out, or the game was opened.',
  undoTooLarge:
    "Undo cannot help: that command changed more than {limit} MiB, which is all that it can keep. 'gsh reset' lays the mission out again.",
  undoForgotten: "Undo goes no further back. 'gsh reset' lays the mission out again.",
  undoOff: 'Undo is turned off in this game.',
  hintOffer: "Stuck? Type 'gsh hint'.",
  hintNumber: 'Hint {number} of {total}',
  noHints: 'This mission has no hints.',
  hintsOff: 'Hints are turned off in this game.',
  passwordPrompt: 'Admin password (Enter to give up):',
  wrongPassword: 'Wrong password.',
  passwordNeeded: 'That needs the admin password. Nothing has changed.',
  debugOnly: "'gsh {command}' only works in debug mode.",
  askName: 'Your name:',
  askEmail: 'Your email (optional):',
  // Translators: the letter for yes must be one of those under "answers".
  stoppedJobs: 'Some jobs are stopped, and will be ended. Leave anyway? [y/N]',
  shellRestarted: 'The shell has ended, so here is a new one. Your progress is kept.',
  safeStart:
    "Started without your start-up files: ~/.bashrc, ~/.inputrc, and the treasures with whatever they read. Mend them, then type 'gsh hardreset'.",
  subshell: "A mission's script ran in a subshell, so its changes to your shell are lost. Run 'gsh reset'.",
  treasureInSubshell: "The treasure was won in a subshell. Run 'gsh hardreset' to use it.",
  notInSubshell: "'gsh {command}' does nothing in a subshell. Run it by itself.",
  environmentChanged: '{file} has changed the shell:',
  hookSyntax: 'Mission {mission}: {file} has a syntax error.',
  hookExited: "Mission {mission}: {file} ended the shell. It should use 'return', not 'exit'.",
  hookInterrupted: 'Mission {mission}: {file} was interrupted.',
  hookKilled: 'Mission {mission}: the shell was killed during {file}.',
  hookEndless: 'Mission {mission}: {file} did not end, and is left out.',
  assertionFailed: 'Assertion {number} failed: {assertion}',
  testTotals: 'Mission {number}. Assertions: {total}; failed: {failed}.',
  saved: 'The game is saved in {file}.',
  handedOut: 'A copy is among your own files, outside the game: {file}',
  reported: 'Your report is in {file}. Hand it in to your teacher.',
  cannotSave: 'This game cannot be saved.',
  statistics: `Missions completed: {passed} of {total}
Skipped: {skipped}
Cancelled: {cancelled}
Failed checks: {failures}
Hints read: {hints}`,
  // Translators: this and the next three follow a mission's title in `gsh index`.
  status_started: 'started',
  status_passed: 'completed',
  status_skipped: 'skipped',
  status_cancelled: 'cancelled',
  usage: 'Usage: {usage}',
  missingCommand: "gsh needs a command, as in 'gsh goal'. 'gsh help' lists them.",
  unknownCommand: "gsh has no command '{command}'. 'gsh help' lists them.",
  outsideGame: "rm: '{path}' is outside the game. Nothing has been removed.",
  noSuperuser: '{command}: you are an ordinary user in this game, and no mission needs more.',
  // Translators: shown by the pager at the foot of a page. Space and q are keys.
  pagerPrompt: 'Space shows more, q stops',
  helpMore: "'gsh HELP' lists every command.",
  // Translators: the commands stay as they are, and so does the indentation.
  help: `gsh goal
  Shows your mission.
gsh check
  Tells whether you have done it. If not, it says why, and may set the mission up afresh.
gsh hint
  Shows the next hint.
gsh undo
  Takes back the last command that changed your files.
gsh reset
  Starts the mission again.
gsh index
  Lists the missions.
gsh goto N
  Goes to mission N. One that you have not reached may need the password.
gsh skip
  Goes on to the next mission. It may need the password.
gsh exit
  Leaves the game.`,
  helpRest: `gsh goal N, gsh reset N
  As above, for mission N.
gsh hardreset
  Starts the mission again in a fresh shell.
gsh resetstatic
  Rebuilds the places of the world.
gsh report
  Writes a report of your game, to hand in to your teacher.
gsh save FILE
  Writes the whole game to a file.
gsh stat, gsh log [-v] [N]
  Sum the game up, and list its last N events.
gsh pcm, gsh plm
  Print the number of the current mission, and of the last one reached.
gsh welcome, gsh help, gsh HELP
  Show the welcome, the short help and this one.
gsh version, gsh systemconfig, gsh env
  Describe the game's software and variables.
gsh auto
  Solves the mission. It needs the password.
gsh test
  Runs the mission's tests, in debug mode.
gsh assert check true|false, gsh assert EXPRESSION
  Count as one test.
gsh protect, gsh unprotect
  Hide the game's own directories, and show them again.
gsh COMMAND --abort
  Ends the shell, with status 1, if a check or a test fails.`,
  manualSummary: 'play the missions of Shellkeep',
  manualStatus: '0 on success, 255 for a failed check or test, 1 or 2 for other failures.',
});

export type MessageName = keyof typeof MESSAGES.english;

export function word(languages: readonly string[], name: MessageName, values?: Values): string {
  return translate(languages, MESSAGES.subject, MESSAGES.english[name], values);
}
