# shellcheck shell=bash
# What the two chapters about git share. Source it in a subshell, after scene.sh.

# The player's variables, settings and hooks must not change what a mission does.
unset -f git
unset "${!GIT_@}"
export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1 XDG_CONFIG_HOME=$SCENE
export GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=core.hooksPath GIT_CONFIG_VALUE_0=/dev/null
export GIT_COMMITTER_NAME=Bernard GIT_COMMITTER_EMAIL=bernard@shellkeep.localdomain
export GIT_PAGER=cat GIT_OPTIONAL_LOCKS=0

## What the charts hold

# soundings N: lines such as "bafeto 14 m", from 12 to 39 m.
soundings() {
  words "$1" | awk -v seed="$(RANDOM)" 'BEGIN { srand(seed) } { print $0, 12 + int(rand() * 28), "m" }'
}

# positions N: lines such as "bafeto C7", from B1 to H9.
positions() {
  words "$1" | awk -v seed="$(RANDOM)" '
    BEGIN { srand(seed) }
    { print $0, substr("BCDEFGH", 1 + int(rand() * 7), 1) (1 + int(rand() * 9)) }'
}

tide_table() { printf '%s\n' '05:40 17:55' '06:25 18:45' '07:15 19:30'; }

# deepened SOUNDING METRES: that line, with so many metres more.
deepened() {
  local name depth
  read -r name depth _ <<<"$1"
  echo "$name $((depth + $2)) m"
}

## Writing a history: `commit` and `put` print a stream for git fast-import

mark=0
days_ago=60

# commit BRANCH AUTHOR MESSAGE [PARENT]: commits are numbered from 1, and made one a day.
commit() {
  mark=$((mark + 1))
  printf 'commit refs/heads/%s\nmark :%s\n' "$1" "$mark"
  printf 'committer %s <%s@shellkeep.localdomain> %s +0000\n' \
    "$2" "${2,,}" $((EPOCHSECONDS - (days_ago - mark) * 86400))
  printf 'data <<END\n%s\nEND\n' "$3"
  [ $# -lt 4 ] || echo "from :$4"
}

# put FILE LINE...: what the file holds from this commit on.
put() {
  printf 'M 644 inline %s\ndata <<END\n' "$1"
  shift
  printf '%s\n' "$@" END
}

# import_history DIRECTORY [--bare]: makes a repository of the stream on its input.
import_history() {
  git init -q -b main --template= "$@" &&
    git -C "$1" -c fastimport.unpackLimit=0 fast-import --quiet --export-marks="$SCENE/marks" &&
    git -C "$1" rev-parse main >"$SCENE/tip"
}

# new_repository: the same, here and with its files.
new_repository() { import_history . && git reset -q --hard; }

# share_book NAME: Tilda pushes her main to a new remote NAME.git, which is then cloned.
share_book() {
  git init -q -b main --template= --bare "$1.git" &&
    git --git-dir="$SCENE/tilda.git" push -q "$1.git" main &&
    git clone -q --template= "$1.git"
}

# marked N: the hash of commit number N.
marked() { sed -n "s/^:$1 //p" "$SCENE/marks"; }

## Checking

# enter_repository DIRECTORY: goes there, if the repository that init.sh made still stands.
enter_repository() {
  cd "$1" 2>/dev/null && git --git-dir=.git cat-file -e "$(noted tip)" 2>/dev/null && return
  spoil %s "$(git_remark destroyed "$(shown "$1")")"
}

# has_markers: whether the input has the marks of a conflict.
has_markers() { grep -qE '^(<<<|===|>>>|[|]{3})'; }

# expect_settled: git is not in the middle of anything, and HEAD is on a branch.
expect_settled() {
  local file
  [ ! -e .git/BISECT_START ] || fail %s "$(git_remark bisecting)"
  if [ -d .git/rebase-merge ] || [ -d .git/rebase-apply ]; then fail %s "$(git_remark unfinished rebase rebase)"; fi
  [ ! -e .git/REVERT_HEAD ] || fail %s "$(git_remark unfinished revert revert)"
  [ ! -e .git/CHERRY_PICK_HEAD ] || fail %s "$(git_remark unfinished cherry-pick cherry-pick)"
  if [ -e .git/MERGE_HEAD ]; then
    read -r _ _ _ file <<<"$(git ls-files --unmerged)"
    [ -n "$file" ] || fail %s "$(git_remark merging)"
    [ -f "$file" ] && has_markers <"$file" && fail %s "$(git_remark conflict "$file")"
    fail %s "$(git_remark resolved "$file" "$file")"
  fi
  branch=$(git symbolic-ref -q HEAD) || fail %s "$(git_remark detached)"
  branch=${branch#refs/heads/}
}

# expect_on_main: the same, and the branch is main.
expect_on_main() {
  expect_settled
  [ "$branch" = main ] || fail %s "$(git_remark elsewhere "$branch")"
}

# expect_committed [FILE...]: those files, or all, are as in the last commit.
expect_committed() {
  local line file
  IFS= read -r line <<<"$(git status --porcelain --no-renames -unormal -- "$@")"
  file=${line:3}
  case $line in
    '') ;;
    '??'*) fail %s "$(git_remark untracked "$file" "$file")" ;;
    ?D*) fail %s "$(git_remark deleted "$file" "$file")" ;;
    ?' '*) fail %s "$(git_remark staged "$file")" ;;
    *) fail %s "$(git_remark unstaged "$file" "$file")" ;;
  esac
}

# expect_left_out FILE: it is neither staged nor in the history.
expect_left_out() {
  [ -z "$(git rev-list HEAD -- "$1")" ] || fail %s "$(git_remark committed "$1")"
  [ -z "$(git ls-files -- "$1")" ] || fail %s "$(git_remark unwanted "$1" "$1")"
}

# expect_history: main still has the commits that it had at first.
expect_history() {
  git merge-base --is-ancestor "$(noted tip)" refs/heads/main 2>/dev/null || spoil %s "$(git_remark rewritten)"
}

# expect_only_changed FILE...: main differs from what it was by those files alone.
expect_only_changed() {
  local file
  read -r file <<<"$(git diff-tree -r --name-only --diff-filter=a "$(noted tip)" refs/heads/main -- . "${@/#/:!}")"
  [ -z "$file" ] || fail %s "$(git_remark altered "$file" "$(noted tip | cut -c 1-7)" "$file")"
}

# text_at COMMIT FILE: what the file held then; fails if it was not there.
text_at() { git cat-file blob "$1:$2" 2>/dev/null; }

# holds BRANCH COMMIT: whether the branch has that commit, or the copy that a rebase makes of it.
holds() {
  local stamp
  stamp=$(git log -1 --format='%at %ae' "$2" -- 2>/dev/null) &&
    [[ $(git log --format='%at %ae' "refs/heads/$1" -- 2>/dev/null) == *"$stamp"* ]]
}

# has_new_line BRANCH FILE: whether the file has a line there that it lacked at first.
has_new_line() {
  text_at "refs/heads/$1" "$2" | grep '[^[:space:]]' | grep -vxF -e "$(text_at "$(noted tip)" "$2")" >/dev/null
}

# expect_old_lines BRANCH FILE: the file still has every line that it had at first.
expect_old_lines() {
  local line text
  text=$(text_at "refs/heads/$1" "$2")
  while read -r line; do
    [[ $text == *"$line"* ]] || fail %s "$(git_remark erased "$line" "$2")"
  done <<<"$(text_at "$(noted tip)" "$2")"
}

# expect_remote DIRECTORY: the remote stands, and nobody has forced its first commits out.
expect_remote() {
  [ -f "$1/HEAD" ] || spoil %s "$(git_remark destroyed "$(shown "$1")")"
  GIT_DIR=$1 holds main "$(noted tip)" || spoil %s "$(git_remark forced)"
}

# expect_pushed DIRECTORY: that remote has all of main.
expect_pushed() {
  git --git-dir="$1" merge-base --is-ancestor "$(git rev-parse refs/heads/main)" refs/heads/main 2>/dev/null ||
    fail %s "$(git_remark unpushed)"
}
