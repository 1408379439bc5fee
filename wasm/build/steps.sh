# shellcheck shell=bash
# What the steps of a recipe can call, besides the host's tools.

# Automake generates headers before `make all`, but not before a named target.
make_with_headers() {
  # shellcheck disable=SC2016
  echo 'generated-headers: $(BUILT_SOURCES)' >headers.mk
  make -f Makefile -f headers.mk generated-headers
  make "$@"
}

# Compiles those of the sources that have no object yet, and lists all the objects in the caller's `objects`.
compile_sources() {
  local source object missing=()
  mkdir -p objects
  for source; do
    object=objects/${source//\//-}.o
    objects+=("$object")
    [ -f "$object" ] || missing+=("$source" -o "$object")
  done
  # shellcheck disable=SC2086
  [ ${#missing[@]} = 0 ] || printf '%s\0' "${missing[@]}" | xargs -0 -n 3 -P "$JOBS" "$CC" $CFLAGS ${FLAGS:-} -c
}

# link_program PROGRAM SOURCE… builds a small program without its makefile. FLAGS and LIBS are optional.
link_program() {
  local objects=()
  compile_sources "${@:2}"
  # shellcheck disable=SC2086
  "$CC" "${objects[@]}" ${LIBS:-} -o "$1"
}

# stage_library NAME SOURCE… does the same for libNAME.a, and makes the folder for its headers.
stage_library() {
  local objects=()
  compile_sources "${@:2}"
  mkdir -p "$STAGE"/{include,lib}
  "$AR" rcs "$STAGE/lib/lib$1.a" "${objects[@]}"
}

# match_any_bytes FILE mends a copy of gnulib's fnmatch.c, which gives up on a name or a pattern that is not valid text.
# Debian's C library then compares bytes.
match_any_bytes() {
  local valid='mbstowcs (0, pattern, 0) != -1 \&\& mbstowcs (0, string, 0) != -1'
  grep -q 'mbstowcs (0, pattern' "$1" && return
  sed "s/^\(  if \)\((.*MB_CUR_MAX.*)\)$/\1(\2 \&\& $valid)/" "$1" >"$1.new"
  grep -q 'mbstowcs (0, pattern' "$1.new"
  mv "$1.new" "$1"
}
