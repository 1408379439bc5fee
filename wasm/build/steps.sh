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
  local program=$1 source object objects=() missing=()
  shift
  mkdir -p objects
  for source; do
    object=objects/${source//\//-}.o
    objects+=("$object")
    [ -f "$object" ] || missing+=("$source" -o "$object")
  done
  # shellcheck disable=SC2086
  [ ${#missing[@]} = 0 ] || printf '%s\0' "${missing[@]}" | xargs -0 -n 3 -P "$JOBS" "$CC" $CFLAGS ${FLAGS:-} -c
  # shellcheck disable=SC2086
  "$CC" "${objects[@]}" ${LIBS:-} -o "$program"
}
