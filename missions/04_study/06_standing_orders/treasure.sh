# A trial run comes first: orders that end in `exit` would close every new shell.
# shellcheck disable=SC1090
if [ -f ~/.keeprc ] && [ "$(. ~/.keeprc </dev/null >/dev/null 2>&1; echo ok)" = ok ]; then
  . ~/.keeprc
fi
