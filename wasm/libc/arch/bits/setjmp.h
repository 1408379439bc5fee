/* Room for `struct jump_target` of port/jump.c. */
typedef unsigned long __jmp_buf[4];
