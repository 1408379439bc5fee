cd "$(place Shore/Hermitage)"
# The keys: a search, then n from one kraken to the next, with dd on each dream.
{
  printf '/%s\n' "$(gettext "kraken")"
  grep -F "$(gettext "kraken")" "$(gettext "diary")" | while read -r line; do
    case $line in *"$(gettext "dreamt of the kraken.")") printf dd ;; esac
    printf n
  done
  printf ':wq\n'
} >"$GSH_TMP/scene/keys"
vi --not-a-term -s "$GSH_TMP/scene/keys" "$(gettext "diary")" </dev/null >/dev/null
gsh check
