/**
 * The only part of the engine that is written in shell. It decides nothing: it runs the orchestrator's steps in the
 * player's shell. Its own names begin with `__gsh_`, and its variables are local.
 */
import { Place } from '../state/layout.ts';

export const Lib = {
  GLUE: `${Place.LIB}/gsh.bash`,
  /** Read by a game's shell that is not interactive. */
  BATCH: `${Place.LIB}/batch.bash`,
  ORCHESTRATOR: `${Place.LIB}/orchestrator`,
  SCRIPT_CONTEXT: `${Place.LIB}/script-context`,
  MESSAGE_TEMPLATE: `${Place.LIB}/message-template`,
  RECENT_COMMANDS: `${Place.LIB}/recent-commands`,
} as const;

/** No keyboard sends this. It swaps readline's line for one that the orchestrator gives. */
export const SWAP_LINE_KEY = '[9471~';

/** Far from 0, which is the element that `PROMPT_COMMAND=...` sets. */
const PROMPT_SLOT = 99;

/** Under `set -x`, the player sees their own commands and not the glue's. */
const STOP_TRACING = '{ local __gsh_trace=${-//[!x]}; set +x; } 2>/dev/null';
const RESUME_TRACING = '{ set -- "$?"; [[ -z $__gsh_trace ]] || set -x; return "$1"; } 2>/dev/null';

export const GLUE = `__gsh_converse() {
  local __gsh_step __gsh_call __gsh_abort=\${__gsh_abort-}
  set -- begin "$BASHPID" "$@"
  while { __gsh_step=$(${Lib.ORCHESTRATOR} "$@" 3>&1 >&9 9>&-); } 9>&1 || return; do
    eval "$__gsh_step"
    set -- resume "$__gsh_call" "$?"
  done
}

gsh() {
  ${STOP_TRACING}
  [[ $- != *i* ]] || PROMPT_COMMAND[${PROMPT_SLOT}]=__gsh_prompt
  __gsh_converse gsh "\${__gsh_abort-}" "$@"
  ${RESUME_TRACING}
}

mission_source() {
  local __gsh_file __gsh_added __gsh_function __gsh_status
  local -x MISSION_DIR MISSION_NAME TEXTDOMAIN
  eval "$(${Lib.SCRIPT_CONTEXT} "\${1-}" "\${PATH-}")"
  shift
  . "$__gsh_file" "$@"
  __gsh_status=$?
  unset -f "$__gsh_function"
  [[ -z $__gsh_added ]] || PATH=\${PATH/"$__gsh_added"}
  return "$__gsh_status"
}

__gsh_without_aliases() {
  __gsh_aliases+=$(builtin alias -p)$'\\n'
  builtin unalias -a
  "$@"
  set -- "$?"
  __gsh_restore_aliases
  return "$1"
}

# The prompt calls it too, since a script may be interrupted.
__gsh_restore_aliases() {
  builtin eval "\${__gsh_aliases-}"
  builtin unset __gsh_aliases
}

__gsh_facts() {
  local HISTTIMEFORMAT=
  builtin history 1
  builtin echo $'\\x1f'
  builtin compgen -a -A function
  builtin echo $'\\x1f'
  builtin compgen -v
} 2>/dev/null >|${Place.FACTS}

__gsh_prompt() {
  { local __gsh_last=$?; } 2>/dev/null
  ${STOP_TRACING}
  __gsh_restore_aliases
  [[ $- != *i* ]] || { builtin history -a; __gsh_facts; } 2>/dev/null || :
  __gsh_converse prompt "\${__gsh_started-}" "$__gsh_last"
  ${RESUME_TRACING}
}

__gsh_more() {
  __gsh_facts
  __gsh_converse more
}

__gsh_environment() {
  builtin alias -p
  builtin declare -F
  builtin declare -p
  builtin set +o
}

__gsh_complete() {
  local IFS=$'\\n'
  if ((COMP_CWORD == 1)); then
    mapfile -t COMPREPLY < <(__gsh_converse complete "$2" $(compgen -c _gsh_))
  fi
}

. ${Place.SCRIPTS}/gsh_gettext.sh
shopt -s expand_aliases histappend
alias ls='ls --literal'
export COLUMNS
HISTCONTROL=ignoredups
HISTSIZE=2000
PS1='[mission $(gsh pcm)] $ '

if [[ $- == *i* ]]; then
  PROMPT_COMMAND[${PROMPT_SLOT}]=__gsh_prompt
  PS0='$({ __gsh_converse busy; } 2>/dev/null)'
  # Bash 5.2 would parse a $(...) here as a part of the unfinished command.
  PS2='\`__gsh_more 2>/dev/null\`> '
  complete -o default -F __gsh_complete gsh
  for __gsh_keymap in emacs vi-insert vi-command; do
    # With flow control off, Ctrl-S would start a search that nobody asked for.
    bind -m "$__gsh_keymap" -r '\\C-s'
    bind -m "$__gsh_keymap" -x '"\\e${SWAP_LINE_KEY}": __gsh_converse swap "$READLINE_LINE" "$READLINE_POINT"'
  done
  unset __gsh_keymap
fi
`;

export const BATCH = `unset BASH_ENV
. ${Lib.GLUE}
__gsh_prompt
`;

/** So `exec bash` comes back to the game, and a nested bash has `gsh`. */
export const SYSTEM_BASHRC = `if [ -n "\${GSH_ROOT-}" ]; then . ${Lib.GLUE}; fi\n`;

/** Set before any script runs, so that a mission's own trap takes precedence. */
export const TRAPS = ['EXIT', 'TERM', 'HUP'].map((name) => `trap '__gsh_converse leave ${name}' ${name}`).join('; ');
