HISTSIZE=5000
HISTFILESIZE=5000
HISTCONTROL=ignoredups:erasedups

# The arrows recall only the commands that begin with what is already typed.
case $- in
  *i*)
    bind '"\e[A": history-search-backward' '"\eOA": history-search-backward'
    bind '"\e[B": history-search-forward' '"\eOB": history-search-forward'
    ;;
esac 2>/dev/null
