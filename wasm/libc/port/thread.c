/* Every process has exactly one thread, and shares its memory with no other. */
#define _GNU_SOURCE
#include <stdlib.h>
#include <unistd.h>
#include "pthread_impl.h"

struct pthread __only_thread;
volatile int __thread_list_lock;

void __reset_tls(void) {}

int pthread_create(pthread_t *restrict thread, const pthread_attr_t *restrict attributes, void *(*entry)(void *), void *restrict argument)
{
	return EAGAIN;
}

_Noreturn void pthread_exit(void *result)
{
	exit(0);
}

pid_t vfork(void)
{
	return fork();
}

/* posix_spawn's child reports through a pipe, so it works in a copy of the memory as well as in the original. */
int __clone(int (*entry)(void *), void *stack, int flags, void *argument, ...)
{
	if (flags & CLONE_THREAD) return -ENOSYS;
	int pid = __syscall(SYS_clone, SIGCHLD, 0);
	if (pid == 0) _exit(entry(argument));
	return pid;
}
