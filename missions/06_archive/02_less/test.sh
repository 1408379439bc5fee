noted moves | head -n 1 | gsh assert check false
noted moves.before | tail -n 1 | gsh assert check false
echo teapot | gsh assert check false
noted moves | tail -n 1 | gsh assert check true
