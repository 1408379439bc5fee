/** The helpers that only work within the caller's shell. Missions source them by their bare names. */
import { Place } from '../state/layout.ts';
import { Lib } from '../shell/glue.ts';

const GETTEXT = `eval_gettext() {
  eval "printf %s $(${Lib.MESSAGE_TEMPLATE} "$1")"
}
`;

const REAL_HISTORY = `${Place.TMP}/.history.$$`;

export const SOURCED_HELPERS: Readonly<Record<string, string>> = {
  'gsh_gettext.sh': GETTEXT,
  'gettext.sh': GETTEXT,

  'fc-lnr.sh': String.raw`{
  builtin alias -p
  HISTTIMEFORMAT=$'\x1f' builtin history
} | ${Lib.RECENT_COMMANDS} "${'${1-}'}"
`,

  'alt_history_start.sh': `if ! builtin declare -F add_cmd >/dev/null; then
  : >| ${REAL_HISTORY}
  builtin history -w ${REAL_HISTORY}
fi
builtin history -c
add_cmd() {
  local HISTCONTROL= HISTIGNORE=
  builtin history -s -- "$*"
}
`,

  'alt_history_stop.sh': `if builtin declare -F add_cmd >/dev/null; then
  builtin history -c
  builtin history -r ${REAL_HISTORY}
  /usr/bin/rm -f ${REAL_HISTORY}
  unset -f add_cmd
fi
`,

  // A background command ignores Ctrl-C, hence the trap.
  'progress_bar.sh': `(
  if [ "$1" = -b ]; then shift 2; fi
  "$@" >/dev/null &
  trap 'kill "$!"; trap - INT; kill -INT "\${BASHPID:-$$}"' INT
  ${Place.SCRIPTS}/progress_bar "$!"
  wait "$!"
)
`,

  'mainshell.sh': `[ "\${BASHPID-}" = "$$" ]\n`,

  'print_current_environment.sh': `{
  builtin compgen -a -P 'alias '
  builtin compgen -v -P 'variable '
  builtin compgen -A function -P 'function '
  builtin jobs -p | /usr/bin/sed 's/^/process /'
  builtin echo "directory $PWD"
} | /usr/bin/sort
`,
};
