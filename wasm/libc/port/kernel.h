/* What a program imports from the kernel, and the calls that Linux does not have. See src/kernel/abi. */
#define KERNEL_IMPORT(name) __attribute__((import_module("kernel"), import_name(name)))

/* May suspend the program, which resumes later, in this process or in a child. */
KERNEL_IMPORT("syscall") long kernel_syscall(long number, long, long, long, long, long, long);

/* Moves the end of the heap if it can, and returns where it is. Never suspends, so malloc needs no resuming. */
KERNEL_IMPORT("grow") char *kernel_grow(char *end);

enum { SYS_enter_handler = 500, SYS_leave_handler };

/* The result of a call that must be made again once signal handlers have run. */
enum { ERESTARTSYS = 512 };
