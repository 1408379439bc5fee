/* Allocates, resizes and frees at random, and checks that no block ever loses its content. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BLOCKS = 300, ROUNDS = 40000 };
static struct { unsigned char *data; size_t size; } blocks[BLOCKS];

static int holds(int index, size_t size)
{
	for (size_t at = 0; at < size; at += 1 + at / 64)
		if (blocks[index].data[at] != (unsigned char)index) return 0;
	return !size || blocks[index].data[size - 1] == (unsigned char)index;
}

int main(void)
{
	srand(1);
	for (int round = 0; round < ROUNDS; round++) {
		int index = rand() % BLOCKS, action = rand() % 4;
		size_t size = rand() % (2 << rand() % 18), kept = size < blocks[index].size ? size : blocks[index].size, alignment = 16;
		if (!holds(index, blocks[index].size)) return printf("overwritten in round %d\n", round), 1;
		if (action < 2) {
			blocks[index].data = realloc(blocks[index].data, size);
			if (!holds(index, kept)) return printf("lost by realloc in round %d\n", round), 1;
		} else {
			free(blocks[index].data);
			blocks[index].data = action == 2 ? malloc(size) : aligned_alloc(alignment <<= rand() % 9, size);
		}
		if (!blocks[index].data || (uintptr_t)blocks[index].data % alignment) return printf("bad address in round %d\n", round), 1;
		memset(blocks[index].data, index, blocks[index].size = size);
	}
	/* Ten times the limit of a process, in all: what is freed must be used again. */
	for (int round = 0; round < 40; round++) {
		char *volatile large = malloc(64 << 20);
		if (!large) return puts("not reused"), 1;
		free(large);
	}
	void *volatile too_large = malloc(1000 << 20);
	printf("sound; too much is %s\n", too_large ? "granted" : "refused");
}
