# shellcheck shell=sh disable=SC2034
# Every configure script reads this file (as CONFIG_SITE). A cross build cannot run test programs, so here is what
# they would find on our kernel and C library. For the rest, gnulib assumes a system that works.
enable_cross_guesses=risky
enable_nls=no
enable_threads=no
enable_dependency_tracking=no

# Where musl differs from the GNU C library, programs use gnulib's copy of GNU's code, and so behave as on Debian.
gl_cv_func_re_compile_pattern_working=no
gl_cv_func_fnmatch_gnu=no
gl_cv_func_getopt_gnu=no
ac_cv_func_obstack=no
gl_cv_struct_dirent_d_ino=yes

ac_cv_func_malloc_0_nonnull=yes
ac_cv_func_realloc_0_nonnull=yes
ac_cv_func_calloc_0_nonnull=yes
ac_cv_func_chown_works=yes
ac_cv_func_fork_works=yes
ac_cv_func_getgroups_works=yes
ac_cv_func_strcoll_works=yes
ac_cv_func_memcmp_working=yes
ac_cv_func_strnlen_working=yes
ac_cv_func_lstat_dereferences_slashed_symlink=yes
ac_cv_func_stat_empty_string_bug=no
ac_cv_func_lstat_empty_string_bug=no
ac_cv_func_closedir_void=no
ac_cv_type_getgroups=gid_t
gl_cv_func_getcwd_null=yes
gl_cv_func_getcwd_path_max=yes
gl_cv_func_getcwd_succeeds_beyond_4k=yes
gl_cv_func_working_mktime=yes
gl_cv_func_nanosleep=yes
gl_cv_func_sleep_works=yes
gl_cv_func_fcntl_f_dupfd_cloexec=yes
gl_cv_func_free_preserves_errno=yes
gl_cv_func_memchr_works=yes
gl_cv_have_proc_uptime=yes
fu_cv_sys_stat_statvfs=yes
sv_cv_stack_direction=-1

# Files cannot be mapped into a WebAssembly memory.
ac_cv_func_mmap_fixed_mapped=no
