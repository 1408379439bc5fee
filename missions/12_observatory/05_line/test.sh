gsh assert check false

noted numbers | xargs aim
gsh assert check false

noted numbers | sed 's/$/Polaris/' | xargs aim
gsh assert check false

noted numbers | sed 's/^.//; s/$/ Polaris/' | xargs aim
gsh assert check false

aim "$(noted numbers)" polaris
gsh assert check true
