/** Every rule, under its kind of slip. The first that has something to say is heard, so the surer ones come first. */
import type { SlipKind } from '../kinds.ts';
import type { Rule, SilentRule } from '../scene.ts';
import { accents } from './accents.ts';
import { alreadyInside } from './already-inside.ts';
import { argumentOrder } from './argument-order.ts';
import { awkInDoubleQuotes } from './awk-in-double-quotes.ts';
import { backslash } from './backslash.ts';
import { bulkRename } from './bulk-rename.ts';
import { capitals } from './capitals.ts';
import { commandCapitals } from './command-capitals.ts';
import { commandTypo } from './command-typo.ts';
import { commas } from './commas.ts';
import { dashName } from './dash-name.ts';
import { dashlessOption } from './dashless-option.ts';
import { directoryForFile } from './directory-for-file.ts';
import { directoryNotFile } from './directory-not-file.ts';
import { dollarInAssignment } from './dollar-in-assignment.ts';
import { doneTwice } from './done-twice.ts';
import { dots } from './dots.ts';
import { elsewhere } from './elsewhere.ts';
import { emptiedOwnInput } from './emptied-own-input.ts';
import { ending } from './ending.ts';
import { fileForDirectory } from './file-for-directory.ts';
import { gshTypo } from './gsh-typo.ts';
import { lastNotDirectory } from './last-not-directory.ts';
import { leadingSlash } from './leading-slash.ts';
import { linkInside } from './link-inside.ts';
import { linkOrder } from './link-order.ts';
import { lostBackslash } from './lost-backslash.ts';
import { missingOperand } from './missing-operand.ts';
import { missingParent } from './missing-parent.ts';
import { missingSemicolon } from './missing-semicolon.ts';
import { missingSpace } from './missing-space.ts';
import { movedItsPlace } from './moved-its-place.ts';
import { nameAlone } from './name-alone.ts';
import { nameTypo } from './name-typo.ts';
import { needsRecursion } from './needs-recursion.ts';
import { noMatch } from './no-match.ts';
import { noPermission } from './no-permission.ts';
import { noSuchName } from './no-such-name.ts';
import { notExecutable } from './not-executable.ts';
import { notInstalled } from './not-installed.ts';
import { oddSpace } from './odd-space.ts';
import { oneWord } from './one-word.ts';
import { optionDashes } from './option-dashes.ts';
import { otherLayout } from './other-layout.ts';
import { otherSystem } from './other-system.ts';
import { overwroteNotAdded } from './overwrote-not-added.ts';
import { paused } from './paused.ts';
import { pipeToFile } from './pipe-to-file.ts';
import { placeholder } from './placeholder.ts';
import { plainWords } from './plain-words.ts';
import { programHere } from './program-here.ts';
import { programPath } from './program-path.ts';
import { promptCopied } from './prompt-copied.ts';
import { quotedVariable } from './quoted-variable.ts';
import { quotedVariableInName } from './quoted-variable-in-name.ts';
import { redirectToCommand } from './redirect-to-command.ts';
import { removeDirectory } from './remove-directory.ts';
import { renamedNotMoved } from './renamed-not-moved.ts';
import { replaced } from './replaced.ts';
import { reversedPath } from './reversed-path.ts';
import { sameFile } from './same-file.ts';
import { sentence } from './sentence.ts';
import { severalNames } from './several-names.ts';
import { sourceFirst } from './source-first.ts';
import { spaceInBrackets } from './space-in-brackets.ts';
import { spaceInName } from './space-in-name.ts';
import { spacedOption } from './spaced-option.ts';
import { spacesAroundEquals } from './spaces-around-equals.ts';
import { spacesForSlashes } from './spaces-for-slashes.ts';
import { specialCharacter } from './special-character.ts';
import { splitName } from './split-name.ts';
import { startOfName } from './start-of-name.ts';
import { stayedHere } from './stayed-here.ts';
import { strayKey } from './stray-key.ts';
import { tightBrackets } from './tight-brackets.ts';
import { tightComparison } from './tight-comparison.ts';
import { tilde } from './tilde.ts';
import { typographic } from './typographic.ts';
import { unclosedBlock } from './unclosed-block.ts';
import { unfinishedSubstitution } from './unfinished-substitution.ts';
import { unknownCommand } from './unknown-command.ts';
import { unknownOption } from './unknown-option.ts';
import { unquotedPattern } from './unquoted-pattern.ts';
import { unquotedValue } from './unquoted-value.ts';
import { unsortedUniq } from './unsorted-uniq.ts';
import { wideStar } from './wide-star.ts';
import { wildcardInGrep } from './wildcard-in-grep.ts';
import { windowsLineEnds } from './windows-line-ends.ts';
import { withoutGsh } from './without-gsh.ts';

/** Whatever else the line has complained of, these matter more. */
export const ON_LOSSES: Partial<Record<SlipKind, SilentRule>> = {
  'emptied-own-input': emptiedOwnInput,
  'wide-star': wideStar,
  'bulk-rename': bulkRename,
  'unquoted-pattern': unquotedPattern,
  'awk-in-double-quotes': awkInDoubleQuotes,
  'redirect-to-command': redirectToCommand,
};

export const ON_COMPLAINTS: Partial<Record<SlipKind, Rule>> = {
  placeholder,
  'odd-space': oddSpace,
  'dollar-in-assignment': dollarInAssignment,
  'prompt-copied': promptCopied,
  'spaces-around-equals': spacesAroundEquals,
  typographic,
  'unquoted-value': unquotedValue,
  'tight-brackets': tightBrackets,
  'missing-semicolon': missingSemicolon,
  'unclosed-block': unclosedBlock,
  'special-character': specialCharacter,
  'windows-line-ends': windowsLineEnds,
  'pipe-to-file': pipeToFile,
  'program-here': programHere,
  'not-executable': notExecutable,
  'command-capitals': commandCapitals,
  'name-alone': nameAlone,
  'plain-words': plainWords,
  'other-system': otherSystem,
  'without-gsh': withoutGsh,
  'not-installed': notInstalled,
  'missing-space': missingSpace,
  'other-layout': otherLayout,
  'stray-key': strayKey,
  'command-typo': commandTypo,
  'program-path': programPath,
  'unknown-command': unknownCommand,
  'done-twice': doneTwice,
  'spaced-option': spacedOption,
  'dash-name': dashName,
  'option-dashes': optionDashes,
  'unknown-option': unknownOption,
  backslash,
  tilde,
  dots,
  'space-in-name': spaceInName,
  'space-in-brackets': spaceInBrackets,
  'one-word': oneWord,
  sentence,
  commas,
  'spaces-for-slashes': spacesForSlashes,
  'argument-order': argumentOrder,
  'link-order': linkOrder,
  capitals,
  'reversed-path': reversedPath,
  'leading-slash': leadingSlash,
  'already-inside': alreadyInside,
  accents,
  ending,
  elsewhere,
  'name-typo': nameTypo,
  'start-of-name': startOfName,
  'dashless-option': dashlessOption,
  'source-first': sourceFirst,
  'same-file': sameFile,
  'missing-parent': missingParent,
  'last-not-directory': lastNotDirectory,
  'file-for-directory': fileForDirectory,
  'remove-directory': removeDirectory,
  'needs-recursion': needsRecursion,
  'directory-for-file': directoryForFile,
  'missing-operand': missingOperand,
  'unfinished-substitution': unfinishedSubstitution,
  'quoted-variable-in-name': quotedVariableInName,
  'no-match': noMatch,
  'no-such-name': noSuchName,
  'no-permission': noPermission,
};

export const ON_SILENCE: Partial<Record<SlipKind, SilentRule>> = {
  'gsh-typo': gshTypo,
  backslash: lostBackslash,
  'space-in-name': splitName,
  'moved-its-place': movedItsPlace,
  'renamed-not-moved': renamedNotMoved,
  replaced,
  'overwrote-not-added': overwroteNotAdded,
  'several-names': severalNames,
  'directory-not-file': directoryNotFile,
  'link-inside': linkInside,
  'stayed-here': stayedHere,
  'wildcard-in-grep': wildcardInGrep,
  'unsorted-uniq': unsortedUniq,
  'quoted-variable': quotedVariable,
  'tight-comparison': tightComparison,
  paused,
};
