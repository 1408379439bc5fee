#ifndef _WASM_JUMP_H
#define _WASM_JUMP_H

struct __jmp_buf_tag *__jump_save_mask(struct __jmp_buf_tag *, int);
struct __jmp_buf_tag *__jump_restore_mask(struct __jmp_buf_tag *);

#define _setjmp setjmp
#define _longjmp longjmp
#define sigsetjmp(target, save) setjmp(__jump_save_mask(target, save))
#define siglongjmp(target, value) longjmp(__jump_restore_mask(target), value)

#endif
