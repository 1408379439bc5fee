# Reads the player's totals, and prints a verdict and what it is about.
# Needs fish (a list) and outcomes (a file).
function verdict(text) { print text; done = 1; exit }

BEGIN { KINDS = split(fish, kinds, " "); for (k = 1; k <= KINDS; k++) known[kinds[k]] = 1 }

{
  written = $0
  $0 = tolower($0)
  gsub(/[,;:\r]/, " ")
  sub(/kg[ \t]*$/, "")
  if (NF == 0) next
  if ($1 ~ /^[0-9]+$/ && NF == 2) $0 = $2 " " $1
  if (NF != 2 || $2 !~ /^[0-9]+$/) verdict("form " written)
  if (!($1 in known)) verdict("stranger " $1)
  if ($1 in total) verdict("twice " $1)
  if (rows++ && $2 + 0 > last) unsorted = 1
  last = total[$1] = $2 + 0
}

END {
  if (done) exit
  for (k = 1; k <= KINDS; k++) {
    if (!(kinds[k] in total)) verdict("missing " kinds[k])
    totals = totals total[kinds[k]] ","
  }
  while ((getline < outcomes) > 0)
    if ($1 == totals) verdict($2 == "right" && unsorted ? "unsorted" : $2)
  verdict("wrong")
}
