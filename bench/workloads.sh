#!/bin/bash
# The same script runs in the host's bash, in Node and in the page. It prints "NAME MICROSECONDS..." for each workload.
cd "$(/bin/mktemp -d -p /tmp)" || exit

measure() {
  local line=$1 start
  for _ in {1..9}; do
    start=${EPOCHREALTIME/./}
    "$1" >output
    line+=" $((${EPOCHREALTIME/./} - start))"
  done
  echo "$line"
}

processes() { for ((i = 0; i < 500; i++)); do /bin/true; done; }
loop() { for ((i = 0; i < 100000; i++)); do :; done; }
sorting() { sort --parallel=1 text; }
searching() { grep -cE '[a-f]+7[0-9]* (tide|gull)' text; }
summing() { awk '{ sum[$2] += $3 } END { for (word in sum) print word, sum[word] }' text; }
status() { git -C repository status; }
log() { git -C repository log; }

# 10 MB, from a generator that is the same everywhere.
awk 'BEGIN {
  split("tide gull shell keep rope lamp", words)
  for (x = 1; size < 10000000; size += length(line) + 1) {
    x = (x * 16807) % 2147483647
    print line = sprintf("%x %s %d and some more of a line", x, words[x % 6 + 1], x % 1000)
  }
}' >text

# Each in a subshell: a bash that has had thousands of children loops more slowly, on any machine.
for workload in processes loop sorting searching summing; do (measure $workload); done

# 5,000 files in 50 directories, and 5,000 commits.
export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
git init -qb main repository
awk 'BEGIN {
  for (n = 1; n <= 5000; n++)
    printf "commit refs/heads/main\ncommitter A <a@b> %d +0000\ndata 5\n%04d\nM 644 inline %d/%d\ndata 5\n%04d\n\n", n, n, n % 50, n, n
}' | git -C repository fast-import --quiet
git -C repository reset -q --hard
# git reads a file again for as long as it is no older than the index.
sleep 2
for workload in status log; do (measure $workload); done
/bin/rm -rf text output repository
rmdir "$PWD"
