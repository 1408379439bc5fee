cd "$(place Village/Watchhouse)"
(
  one() { noted roles | sed -n "s/ $1\$//p" | sed -n 1p; }
  commonest() { cut -d ' ' -f 1 | sort | uniq -c | sort -rn | awk 'NR == 1 { print $2 }'; }

  zcat -f access.log* | commonest >answers
  gsh assert check false <answers

  zcat -f access.log* | grep '" 401' | commonest >answers
  gsh assert check false <answers

  one member >answers
  gsh assert check false <answers

  { one intruder && one refused; } >answers
  gsh assert check false <answers

  { one intruder && one other; } >answers
  gsh assert check false <answers

  gunzip access.log.2.gz
  awk '$4 ~ /POST/ && $6 == 401 { failed[$1]++ }
    failed[$1] > 20 && $5 ~ /pdf/ && $6 == 200 { print $1; print substr($5, length($5) - 10, 10) }
    ' access.log.2 access.log.1 access.log >answers
  gsh assert check true <answers
)
