printf '\033:q!\n' | knock >/dev/null
printf '\033:wq\n' | knock >/dev/null
gsh check
