/* What a program imports from the kernel, and the calls that Linux does not have. See src/kernel/abi. */
#define KERNEL_IMPORT(name) __attribute__((import_module("kernel"), import_name(name)))

/* May unwind the stack, and rewind it later, in this process or in a child. */
KERNEL_IMPORT("syscall") long kernel_syscall(long number, long, long, long, long, long, long);

/* Moves the end of the heap if it can, and returns where it is. Never unwinds, which keeps malloc out of Asyncify. */
KERNEL_IMPORT("grow") char *kernel_grow(char *end);

enum { SYS_tick = 500, SYS_enter_handler, SYS_leave_handler, SYS_call_on_new_stack };

/* The result of a call that must be made again once signal handlers have run. */
enum { ERESTARTSYS = 512 };
