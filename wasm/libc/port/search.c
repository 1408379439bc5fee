/* Searching and comparing, sixteen bytes at a time. A search reads aligned blocks, which never cross the memory's end. */
#include <stdint.h>
#include <string.h>

#pragma clang attribute push(__attribute__((target("simd128"))), apply_to = function)

enum { BLOCK = 16, EVERY_BYTE = 0xffff };

typedef signed char block __attribute__((vector_size(BLOCK), may_alias, aligned(1)));

/* Bit n is set if byte n of the block at this address is the wanted one. */
static inline unsigned matches(uintptr_t address, signed char wanted)
{
	return __builtin_wasm_bitmask_i8x16(*(const block *)address == wanted);
}

/* The first of two bytes, one of which is known to be there. */
static inline __attribute__((always_inline)) char *find_either(const char *text, char one, char other)
{
	uintptr_t at = (uintptr_t)text & -BLOCK;
	unsigned found = (matches(at, one) | matches(at, other)) & EVERY_BYTE << (uintptr_t)text % BLOCK;
	while (!found) {
		at += BLOCK;
		found = matches(at, one) | matches(at, other);
	}
	return (char *)at + __builtin_ctz(found);
}

size_t strlen(const char *text) { return find_either(text, 0, 0) - text; }

char *__strchrnul(const char *text, int wanted) { return find_either(text, wanted, 0); }

char *__stpcpy(char *restrict to, const char *restrict from)
{
	size_t length = find_either(from, 0, 0) - from;
	return (char *)memcpy(to, from, length + 1) + length;
}

void *memchr(const void *bytes, int wanted, size_t size)
{
	if (!size) return 0;
	uintptr_t start = (uintptr_t)bytes, at = start & -BLOCK;
	unsigned found = matches(at, wanted) & EVERY_BYTE << start % BLOCK;
	while (!found) {
		at += BLOCK;
		if (at - start >= size) return 0;
		found = matches(at, wanted);
	}
	at += __builtin_ctz(found);
	return at - start < size ? (void *)at : 0;
}

int memcmp(const void *one, const void *other, size_t size)
{
	const unsigned char *left = one, *right = other;
	for (; size >= BLOCK; size -= BLOCK, left += BLOCK, right += BLOCK) {
		unsigned differing = __builtin_wasm_bitmask_i8x16(*(const block *)left != *(const block *)right);
		if (differing) return left[__builtin_ctz(differing)] - right[__builtin_ctz(differing)];
	}
	for (; size; size--, left++, right++)
		if (*left != *right) return *left - *right;
	return 0;
}

#pragma clang attribute pop

weak_alias(__strchrnul, strchrnul);
weak_alias(__stpcpy, stpcpy);
