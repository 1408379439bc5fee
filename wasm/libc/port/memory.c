/* Copying and filling. WebAssembly has an instruction for each, but engines take longer to start it than to move the
 * few bytes that most calls are about. Those move as two pieces, which may overlap. */
#include <stdint.h>
#include <string.h>

typedef uint64_t sixteen_bytes __attribute__((vector_size(16)));

#define AT(type, address) (((struct __attribute__((packed, may_alias)) { type value; } *)(address))->value)

/* For a size between one and two times the type's. It reads before it writes. */
#define MOVE_ENDS(type) \
	do { \
		type first = AT(type, from), last = AT(type, from + size - sizeof(type)); \
		AT(type, to) = first; \
		AT(type, to + size - sizeof(type)) = last; \
	} while (0)

__attribute__((target("simd128"))) void *memmove(void *destination, const void *source, size_t size)
{
	char *to = destination;
	const char *from = source;
	if (size < 4) {
		if (size >= 2) MOVE_ENDS(uint16_t);
		else if (size) *to = *from;
	} else if (size < 8) {
		MOVE_ENDS(uint32_t);
	} else if (size <= 16) {
		MOVE_ENDS(uint64_t);
	} else if (size <= 32) {
		MOVE_ENDS(sixteen_bytes);
	} else if (size <= 64) {
		sixteen_bytes second = AT(sixteen_bytes, from + 16), third = AT(sixteen_bytes, from + size - 32);
		MOVE_ENDS(sixteen_bytes);
		AT(sixteen_bytes, to + 16) = second;
		AT(sixteen_bytes, to + size - 32) = third;
	} else {
		__builtin_memmove(to, from, size);
	}
	return to;
}

void *memcpy(void *restrict, const void *restrict, size_t) __attribute__((alias("memmove")));

void *memset(void *destination, int byte, size_t size)
{
	char *to = destination;
	uint64_t bytes = (unsigned char)byte * 0x0101010101010101;
	if (size < 4) {
		if (size) to[0] = to[size / 2] = to[size - 1] = byte;
	} else if (size < 8) {
		AT(uint32_t, to) = AT(uint32_t, to + size - 4) = bytes;
	} else if (size <= 16) {
		AT(uint64_t, to) = AT(uint64_t, to + size - 8) = bytes;
	} else if (size <= 32) {
		AT(uint64_t, to) = AT(uint64_t, to + 8) = bytes;
		AT(uint64_t, to + size - 16) = AT(uint64_t, to + size - 8) = bytes;
	} else {
		__builtin_memset(to, byte, size);
	}
	return to;
}
