" Read when the user has no vimrc. Vim's own defaults need features that the tiny build lacks.
set nocompatible
set backspace=indent,eol,start
set ruler showcmd nomodeline
set ttimeout ttimeoutlen=100
