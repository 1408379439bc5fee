#!/bin/bash
# Usage: build.sh MUSL_SOURCE SYSROOT GNULIB, with CLANG, AR and JOBS set. MUSL_SOURCE is changed in place.
#
# Ports musl to Shellkeep's kernel: a 32-bit Linux with the generic system call table and 64-bit time.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
mkdir -p "$2/lib"
sysroot=$(cd "$2" && pwd)
gnulib=$(cd "$3" && pwd)
cd "$1"

# Rewrites a file through sed, leaving it alone when nothing changes so that make can resume.
edit() {
  local file=$1
  shift
  sed "$@" "$file" >"$file.new"
  if cmp -s "$file" "$file.new"; then rm "$file.new"; else mv "$file.new" "$file"; fi
}

add_architecture() {
  local arch=arch/wasm32 call
  mkdir -p $arch/bits
  cp -Rp "$here/arch/." $arch
  cp -p arch/riscv64/bits/{signal,stat,reg,user}.h arch/arm/bits/{posix,stdint}.h arch/aarch64/bits/float.h $arch/bits
  touch -r "$here/arch/kstat.h" $arch/{crt_arch,reloc}.h
  [ -f $arch/bits/syscall.h.in ] && return
  {
    grep -v riscv arch/riscv64/bits/syscall.h.in
    # Where musl finds these names, it passes 64-bit offsets and times.
    echo '#define __NR__llseek __NR_lseek'
    for call in clock_gettime timer_gettime timer_settime; do echo "#define __NR_${call}64 __NR_$call"; done
    for call in clock_getres clock_nanosleep ppoll pselect6 rt_sigtimedwait utimensat; do
      echo "#define __NR_${call}_time64 __NR_$call"
    done
  } >$arch/bits/syscall.h.in
}

replace_machine_parts() {
  rm -rf crt/* ldso src/{aio,complex,ipc,malloc,mq} src/env/__{init_tls,libc_start_main,reset_tls}.c \
    src/exit/exit.c src/linux/{brk,sbrk}.c src/legacy/valloc.c src/misc/getopt{,_long}.c src/mman/m{map,remap,unmap}.c \
    src/process/vfork.c src/signal/siglongjmp.c src/stdlib/qsort.c src/string/mem{chr,cmp,cpy,move,set}.c \
    src/string/st{rlen,rchrnul,pcpy}.c src/thread/{__unmapself,clone,pthread_create}.c \
    src/regex/{reg*,tre*}
  edit src/stdlib/strtod.c -e 's/^double strtod(/double __strtod_any(/'
  mkdir -p src/port
  cp -p "$here"/port/* src/port
  # The compiler recognises setjmp and longjmp by name, so their variants must be macros.
  grep -q wasm-jump include/setjmp.h || echo '#include <bits/wasm-jump.h>' >>include/setjmp.h
}

behave_like_debian() {
  local name text script=()
  while read -r name text; do
    script+=(-e "s|^E($name,.*|E($name, \"$text\")|")
  done <"$here/error-messages.txt"
  edit src/errno/__strerror.h "${script[@]}"
  edit src/string/strsignal.c -e 's/Arithmetic exception/Floating point exception/' -e 's/Child process status/Child exited/'
  edit include/stdio.h -e 's/^#define BUFSIZ .*/#define BUFSIZ 4096/'
  # Real-time signals start at 34.
  edit src/signal/sigrtmin.c -e 's/35/34/'
  for name in sigaction sigaddset sigdelset; do edit src/signal/$name.c -e 's/sig-32U < 3/sig-32U < 2/'; done
  # port/fnmatch.c and port/locale.c stand in front of these.
  edit src/regex/fnmatch.c -e 's/^int fnmatch(/int __fnmatch_characters(/'
  edit src/locale/locale_map.c -e 's/__get_locale(/__get_any_locale(/'
  # A character that the other encoding lacks is an error, not a star.
  edit src/locale/iconv.c -e "s/x++, c='\*';/goto ilseq;/"
  # EST5EDT and its like are zones. Any other summer time that gives no dates has those of the United States.
  edit src/time/__tz.c -e 's/posix_form = 1;/posix_form = strlen(s) != 7 || !strstr("EST5EDT CST6CDT MST7MDT PST8PDT", s);/' \
    -e 's/^\(.\)\(if (\*s == .,.) s++, getrule(&s, r0);\)/\1if (!*s) s = ",M3.2.0,M11.1.0"; \2/'
  # %k and %l are %H and %I padded with a space.
  edit src/time/strftime.c -e "s/^\(.\)case 'H':/\1case 'k': def_pad = '_'; case 'H':/" \
    -e "s/^\(.\)case 'I':/\1case 'l': def_pad = '_'; case 'I':/" \
    -e "s/^\(.\)case 'p':/\1case 'P': fmt = tm->tm_hour < 12 ? \"am\" : \"pm\"; goto string; case 'p':/"
}

# The tables for Chinese, Japanese and Korean weigh 125 kB, and no locale here needs them. Only -liconv-whole has them.
split_iconv() {
  [ -f src/locale/iconv-whole.c ] || cp src/locale/iconv.c src/locale/iconv-whole.c
  edit src/locale/iconv.c -E -e '/^"(eucjp|shiftjis|iso2022jp|gb|big5|euckr)/d' \
    -e 's/^#include "(jis0208|gb18030|big5|hkscs|ksc|revjis).h"/0/' -e 's/\[[0-9]+\]\[[0-9]+\] = /[1][1] = /'
}

add_architecture
replace_machine_parts
behave_like_debian
split_iconv

make -s ARCH=wasm32 "prefix=$sysroot" install-headers obj/src/internal/version.h

# Starting clang costs far more than compiling one of musl's files. Its driver starts it once for each file, so this
# gives batches straight to the compiler proper, which writes each object beside its source.
for file in src/*/*.c; do
  [ "${file%.c}.o" -nt "$file" ] || echo "$file"
done | xargs -r -n 100 -P "${JOBS:-2}" "$CLANG" -cc1 -emit-obj -O2 -w -std=c99 -ffreestanding -relaxed-aliasing \
  -triple wasm32-unknown-unknown -mrelocation-model static -fvisibility=hidden -fgnuc-version=4.2.1 \
  -target-cpu generic -target-feature +bulk-memory -target-feature +nontrapping-fptoint \
  -target-feature +exception-handling -exception-model=wasm -mllvm -wasm-enable-sjlj \
  -nostdsysteminc -nobuiltininc -D_XOPEN_SOURCE=700 \
  -I{arch/wasm32,arch/generic,src/include,src/internal,obj/include,obj/src/internal,include}

SYSROOT=$sysroot sh "$here/cc" -Oz -w -I"$here/gnu" -I"$gnulib"{,/..} -c "$here/gnu/regex.c" -o src/regex/gnu.o

rm -f "$sysroot"/lib/*.a
mv src/locale/iconv-whole.o .
"$AR" qcs "$sysroot/lib/libiconv-whole.a" iconv-whole.o
"$AR" qcs "$sysroot/lib/libc.a" src/*/*.o
for library in crypt dl m pthread rt util; do "$AR" rc "$sysroot/lib/lib$library.a"; done
cp "$("$CLANG" --target=wasm32-wasi -print-libgcc-file-name)" "$sysroot/lib/libbuiltins.a"
