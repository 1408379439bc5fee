/* The start and the end of a program. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include "libc.h"
#include "pthread_impl.h"
#include "stdio_impl.h"

/* clang gives main a different name for each number of parameters. A program defines one of the three. */
weak int main_with_0(void) __asm__("__main_void");
weak int main_with_2(int, char **) __asm__("__main_argc_argv");
weak int main_with_3(int, char **, char **) __asm__("main");

void __wasm_call_ctors(void);

void _start(int argc, char **argv)
{
	static size_t no_auxiliary_vector[2];
	struct pthread *thread = &__only_thread;
	thread->self = thread->prev = thread->next = thread;
	thread->locale = &libc.global_locale;
	thread->tid = getpid();
	libc.auxv = no_auxiliary_vector;
	libc.page_size = 4096;
	__environ = argv + argc + 1;
	__progname_full = argc ? argv[0] : "";
	char *slash = strrchr(__progname_full, '/');
	__progname = slash ? slash + 1 : __progname_full;

	/* musl would flush the first line to a pipe too, which changes its order with what goes to stderr. */
	if (!isatty(STDOUT_FILENO)) stdout->lbf = EOF;
	errno = 0;

	__wasm_call_ctors();
	if (main_with_2) exit(main_with_2(argc, argv));
	exit(main_with_0 ? main_with_0() : main_with_3(argc, argv, __environ));
}

static void nothing(void) {}
weak_alias(nothing, __funcs_on_exit);
weak_alias(nothing, __stdio_exit);

/* clang turns destructors into atexit calls, so there is no list of them to walk. */
_Noreturn void exit(int status)
{
	__funcs_on_exit();
	__stdio_exit();
	_Exit(status);
}
