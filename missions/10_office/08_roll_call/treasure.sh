top10() { sort "$@" | uniq -c | sort -rn | head -n 10; }
