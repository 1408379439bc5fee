cd "$(place Village/Watchhouse)"
zcat access.log.2.gz | cat - access.log.1 access.log >all
grep 'POST /login" 401' all | cut -d ' ' -f 1 | sort | uniq -c | awk '$1 > 20 { print $2 }' >guessers
grep 'POST /login" 200' all | cut -d ' ' -f 1 | sort | comm -12 - guessers >intruder
grep -wF "$(cat intruder)" all | grep 'pdf" 200' | cut -d ' ' -f 5 | cat intruder - >answers
gsh check <answers
