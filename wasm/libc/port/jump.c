/* setjmp and longjmp, which clang compiles to WebAssembly exceptions and to calls of the __wasm_ functions below. */
#include <setjmp.h>
#include <signal.h>

enum { LONGJMP_TAG = 1 };

struct jump_target {
	void *invocation;
	unsigned label;
	/* What the exception points to. The compiler fixes this layout. */
	struct payload { struct jump_target *target; int value; } payload;
};

static struct payload *in_flight;

void __wasm_setjmp(struct jump_target *target, unsigned label, void *invocation)
{
	target->invocation = invocation;
	target->label = label;
}

unsigned __wasm_setjmp_test(struct jump_target *target, void *invocation)
{
	return target->invocation == invocation ? target->label : 0;
}

void __wasm_longjmp(struct jump_target *target, int value)
{
	target->payload = (struct payload){ target, value ? value : 1 };
	in_flight = &target->payload;
	__builtin_wasm_throw(LONGJMP_TAG, in_flight);
}

struct __jmp_buf_tag *__jump_save_mask(struct __jmp_buf_tag *target, int save)
{
	target->__fl = save;
	if (save) sigprocmask(SIG_BLOCK, 0, (sigset_t *)target->__ss);
	return target;
}

struct __jmp_buf_tag *__jump_restore_mask(struct __jmp_buf_tag *target)
{
	if (target->__fl) sigprocmask(SIG_SETMASK, (sigset_t *)target->__ss, 0);
	return target;
}

/* Frames that were suspended resume one at a time. A longjmp that leaves one is thrown again in the next. */
void __longjmp_again(void)
{
	__builtin_wasm_throw(LONGJMP_TAG, in_flight);
}
