echo teapot | gsh assert check false
noted swapped | gsh assert check false
echo $(($(noted weekday) % 7 + 1)) | gsh assert check false
noted weekday | gsh assert check true
printf '%s\n' "$(gettext "monday tuesday wednesday thursday friday saturday sunday")" | cut -d ' ' -f "$(noted weekday)" | gsh assert check true
echo Mo Tu We Th Fr Sa Su | cut -d ' ' -f "$(noted weekday)" | gsh assert check true
