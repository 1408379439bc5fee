# shellcheck shell=bash
# bash probe.sh SCRIPT FUNCTION ARGUMENT...: calls one function of a script,
# and lists the variables before and after.
exit() { :; }
# shellcheck disable=SC1090
. "./$1" >/dev/null 2>&1
shift
declare -p >before
"$@"
declare -p >after
