PS1='[$(gsh pcm)] \[\e[1;36m\]\w\[\e[0m\] $ '
