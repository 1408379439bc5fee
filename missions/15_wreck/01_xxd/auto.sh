cd "$(place Shore/Wreck)"
gsh check <<END
$(xxd -g 1 "$(gettext "lock")" | sed -n 's/.* 4b 45 59 \(.. .. ..\).*/\1/p')
END
