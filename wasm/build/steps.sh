# shellcheck shell=bash
# What the steps of a recipe can call, besides the host's tools.

# Automake generates headers before `make all`, but not before a named target.
make_with_headers() {
  # shellcheck disable=SC2016
  echo 'generated-headers: $(BUILT_SOURCES)' >headers.mk
  make -f Makefile -f headers.mk generated-headers
  make "$@"
}

# link_program PROGRAM SOURCE… builds a small program without its makefile. FLAGS and LIBS are optional.
link_program() {
  local program=$1 objects=$1.objects source built=()
  shift
  mkdir -p "$objects"
  for source; do
    built+=("$objects/${source//\//-}.o")
    [ -f "$objects/${source//\//-}.o" ] || printf '%s\0' "$source" -o "$objects/${source//\//-}.o"
  done >"$objects/missing"
  # shellcheck disable=SC2086
  [ ! -s "$objects/missing" ] || xargs -0 -n 3 -P "$JOBS" "$CC" $CFLAGS ${FLAGS:-} -c <"$objects/missing"
  # shellcheck disable=SC2086
  "$CC" "${built[@]}" ${LIBS:-} -o "$program"
}
