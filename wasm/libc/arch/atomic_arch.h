/* A process has one thread, so plain loads and stores are atomic. */
#define a_cas a_cas
static inline int a_cas(volatile int *cell, int expected, int replacement)
{
	int found = *cell;
	if (found == expected) *cell = replacement;
	return found;
}

#define a_barrier() ((void)0)
#define a_crash __builtin_trap
#define a_ctz_32 __builtin_ctz
#define a_ctz_64 __builtin_ctzll
#define a_clz_64 __builtin_clzll
