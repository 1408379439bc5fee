/* The way into the kernel, and back out through signal handlers. */
#include <signal.h>
#include "kernel.h"

/* The kernel sets this before a call returns, when a handler is due. */
volatile int __attention;

/* Mirrors SIGNAL_FRAME in src/kernel/abi/structures.ts. */
struct signal_frame {
	void *handler;
	int flags, signal, code, pid, uid, status;
	unsigned mask_to_restore[2];
};

static __attribute__((noinline)) void run_handlers(void)
{
	struct signal_frame frame;
	while (kernel_syscall(SYS_enter_handler, (long)&frame, 0, 0, 0, 0, 0) > 0) {
		if (frame.flags & SA_SIGINFO) {
			siginfo_t info = { .si_signo = frame.signal, .si_code = frame.code };
			info.si_pid = frame.pid;
			info.si_uid = frame.uid;
			info.si_status = frame.status;
			((void (*)(int, siginfo_t *, void *))frame.handler)(frame.signal, &info, 0);
		} else {
			((void (*)(int))frame.handler)(frame.signal);
		}
		kernel_syscall(SYS_leave_handler, (long)&frame, 0, 0, 0, 0, 0);
	}
}

__attribute__((noinline)) long __enter_kernel(long number, long a, long b, long c, long d, long e, long f)
{
	long result;
	do {
		result = kernel_syscall(number, a, b, c, d, e, f);
		if (__attention) run_handlers();
	} while (result == -ERESTARTSYS);
	return result;
}

/* The kernel calls this when a handler is due for a program that is suspended at the head of a loop. */
void __run_handlers(void)
{
	/* That loop may be in a leaf function, which keeps data just below the stack pointer. */
	char red_zone[128];
	__asm__ volatile("" : : "r"(red_zone));
	run_handlers();
}
