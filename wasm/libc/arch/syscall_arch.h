/* A 64-bit argument travels as its low half, then its high half. */
#define __SYSCALL_LL_E(x) (long)(x), (long)((long long)(x) >> 32)
#define __SYSCALL_LL_O(x) __SYSCALL_LL_E(x)

long __enter_kernel(long number, long, long, long, long, long, long);

static inline long __syscall0(long n) { return __enter_kernel(n, 0, 0, 0, 0, 0, 0); }
static inline long __syscall1(long n, long a) { return __enter_kernel(n, a, 0, 0, 0, 0, 0); }
static inline long __syscall2(long n, long a, long b) { return __enter_kernel(n, a, b, 0, 0, 0, 0); }
static inline long __syscall3(long n, long a, long b, long c) { return __enter_kernel(n, a, b, c, 0, 0, 0); }
static inline long __syscall4(long n, long a, long b, long c, long d) { return __enter_kernel(n, a, b, c, d, 0, 0); }
static inline long __syscall5(long n, long a, long b, long c, long d, long e) { return __enter_kernel(n, a, b, c, d, e, 0); }
static inline long __syscall6(long n, long a, long b, long c, long d, long e, long f) { return __enter_kernel(n, a, b, c, d, e, f); }
