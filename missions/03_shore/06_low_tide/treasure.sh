alias ll='ls -l' la='ls -A' ..='cd ..'
