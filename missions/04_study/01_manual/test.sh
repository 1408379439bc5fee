printf '%s\n' -Size "$(noted heaviest)" | gsh assert check false
printf '%s\n' -S "-rw-r--r-- 1 player player 4096 May 4 07:15 $(noted heaviest).log" | gsh assert check true
printf '%s\n' -s "$(noted heaviest)" | gsh assert check false
printf '%s\n' -t "$(noted heaviest)" | gsh assert check false
printf '%s\n' -S "$(noted lightest)" | gsh assert check false
printf '%s\n' -S "$(noted names | head -n 1)" | gsh assert check false
printf '%s\n' -S "$(noted heaviest).log" | gsh assert check true
printf '%s\n' 'ls -l --sort=size' "$(noted heaviest)" | gsh assert check true
