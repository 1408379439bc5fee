/* Goes wrong in the way that its argument names. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int recurse(volatile int depth) { return recurse(depth + 1) + depth; }

int main(int argc, char **argv)
{
	volatile int zero = 0;
	char *volatile nowhere = (char *)0x7ff00000;
	if (!strcmp(argv[1], "address")) *nowhere = 1;
	if (!strcmp(argv[1], "call")) write(1, nowhere, 10);
	if (!strcmp(argv[1], "division")) return argc / zero;
	if (!strcmp(argv[1], "recursion")) return recurse(0);
	if (!strcmp(argv[1], "abort")) abort();
	for (;;);
}
