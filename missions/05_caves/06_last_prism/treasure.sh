# ff WORD: finds everything below here that has WORD in its name.
ff() { find . -iname "*$1*"; }
