#ifndef _WASM_JUMP_H
#define _WASM_JUMP_H

struct __jmp_buf_tag *__jump_save_mask(struct __jmp_buf_tag *, int);
struct __jmp_buf_tag *__jump_restore_mask(struct __jmp_buf_tag *);

#define _setjmp setjmp
#define _longjmp longjmp
#define sigsetjmp(target, save) setjmp(__jump_save_mask(target, save))
#define siglongjmp(target, value) longjmp(__jump_restore_mask(target), value)

/* Returns function(argument), run on an empty native stack. The engine's own stack is small and cannot be enlarged,
 * so a program that recurses deeply calls this every few dozen levels. */
int __call_on_new_stack(int (*function)(void *), void *argument);

#endif
