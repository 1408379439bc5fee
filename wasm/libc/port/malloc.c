/* A heap for one thread that stays compact, since fork copies all of it.
 *
 * A block is a multiple of 16 bytes: its size in 4 bytes, then the caller's data, aligned on 16. Small blocks are
 * rounded up to a size class and recycled within it. Large ones wait in a list ordered by address, where neighbours
 * merge. New blocks come from `top`. */
#define _GNU_SOURCE
#include <errno.h>
#include <malloc.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include "kernel.h"

enum {
	HEADER = sizeof(size_t),
	ALIGNMENT = 16,
	TINY_BITS = 9,
	TINY = 1 << TINY_BITS, /* up to here, every size is a class */
	SMALL = 32 << 10, /* up to here, four classes for each power of two */
	CLASSES = 64,
	GROWTH = 32 << 10,
	SLACK = 1 << 20, /* more than this above `top` goes back to the kernel */
	TOO_LARGE = 1 << 30,
	SHIFTED = 1, /* in place of a size: the rest is the distance back to the data of the real block */
};

struct block {
	size_t size;
	struct block *next; /* only while it is free */
};

static struct block *free_small[CLASSES], *free_large;
static char *top, *end;

static size_t round_up(size_t size, size_t step) { return (size + step - 1) & -step; }
static struct block *block_of(void *data) { return (struct block *)((char *)data - HEADER); }
static char *end_of(struct block *block) { return (char *)block + block->size; }

static size_t block_size(size_t wanted)
{
	size_t size = round_up(wanted + HEADER, ALIGNMENT);
	return size <= TINY || size > SMALL ? size : round_up(size, 1 << (29 - __builtin_clz(size - 1)));
}

static struct block **class_of(size_t size)
{
	if (size <= TINY) return &free_small[size / ALIGNMENT];
	int bits = 31 - __builtin_clz(size - 1);
	return &free_small[TINY / ALIGNMENT + 1 + 4 * (bits - TINY_BITS) + ((size - 1) >> (bits - 2) & 3)];
}

static int raise_top(size_t size)
{
	if (!top) {
		end = kernel_grow(0);
		top = (char *)round_up((size_t)end + HEADER, ALIGNMENT) - HEADER;
	}
	if (top + size > end) {
		end = kernel_grow((char *)round_up((size_t)top + size, GROWTH));
		if (top + size > end) return 0;
	}
	top += size;
	return 1;
}

/* Takes `size` bytes from the start of a free large block. */
static struct block *carve(struct block **link, size_t size)
{
	struct block *block = *link;
	if (block->size == size) {
		*link = block->next;
	} else {
		*link = (struct block *)((char *)block + size);
		**link = (struct block){ block->size - size, block->next };
	}
	block->size = size;
	return block;
}

static __attribute__((noinline)) void *new_block(size_t size)
{
	for (struct block **link = &free_large; *link; link = &(*link)->next)
		if ((*link)->size >= size) return &carve(link, size)->next;
	if (!raise_top(size)) return errno = ENOMEM, NULL;
	struct block *block = (struct block *)(top - size);
	block->size = size;
	return &block->next;
}

static void *heap_allocate(size_t wanted)
{
	if (wanted > TOO_LARGE) return errno = ENOMEM, NULL;
	size_t size = block_size(wanted);
	if (size > SMALL) return new_block(size);
	struct block **class = class_of(size), *block = *class;
	if (!block) return new_block(size);
	*class = block->next;
	return &block->next;
}

static __attribute__((noinline)) void release_large(struct block *block)
{
	struct block **link = &free_large;
	while (*link && end_of(*link) < (char *)block) link = &(*link)->next;
	if (*link && end_of(*link) == (char *)block) {
		(*link)->size += block->size;
		block = *link;
	} else {
		block->next = *link;
		*link = block;
	}
	if (end_of(block) == (char *)block->next) *block = (struct block){ block->size + block->next->size, block->next->next };
	if (end_of(block) != top) return;
	*link = 0;
	top = (char *)block;
	if (end - top > SLACK) end = kernel_grow((char *)round_up((size_t)top, GROWTH));
}

static void heap_release(void *data)
{
	if (!data) return;
	struct block *block = block_of(data);
	if (block->size & SHIFTED) block = block_of((char *)data - (block->size - SHIFTED));
	if (block->size > SMALL) {
		release_large(block);
		return;
	}
	struct block **class = class_of(block->size);
	block->next = *class;
	*class = block;
}

size_t malloc_usable_size(void *data)
{
	if (!data) return 0;
	size_t size = block_of(data)->size;
	if (!(size & SHIFTED)) return size - HEADER;
	size_t shift = size - SHIFTED;
	return block_of((char *)data - shift)->size - HEADER - shift;
}

static int extend(struct block *block, size_t size)
{
	size_t more = size - block->size;
	struct block **link = &free_large;
	while (*link && (char *)*link < end_of(block)) link = &(*link)->next;
	if ((char *)*link == end_of(block) && (*link)->size >= more) carve(link, more);
	else if (end_of(block) != top || !raise_top(more)) return 0;
	block->size = size;
	return 1;
}

static void *heap_resize(void *data, size_t wanted)
{
	size_t usable = malloc_usable_size(data);
	if (data && wanted <= usable && (usable <= SMALL || wanted > usable / 2)) return data;
	void *moved = 0;
	if (usable > SMALL && wanted > usable && wanted < TOO_LARGE) {
		if (!(block_of(data)->size & SHIFTED) && extend(block_of(data), block_size(wanted))) return data;
		/* What has grown once grows again: room to spare keeps the copying linear. */
		moved = heap_allocate(wanted + wanted / 4);
	}
	if (!moved && !(moved = heap_allocate(wanted))) return 0;
	memcpy(moved, data, wanted < usable ? wanted : usable);
	heap_release(data);
	return moved;
}

static void *heap_allocate_zeroed(size_t count, size_t size)
{
	if (__builtin_mul_overflow(count, size, &size)) return errno = ENOMEM, NULL;
	void *data = heap_allocate(size);
	return data ? memset(data, 0, size) : 0;
}

void *aligned_alloc(size_t alignment, size_t size)
{
	if (alignment & (alignment - 1)) return errno = EINVAL, NULL;
	if (alignment <= ALIGNMENT) return heap_allocate(size);
	if (size > TOO_LARGE) return errno = ENOMEM, NULL;
	char *data = heap_allocate(size + alignment), *aligned = (char *)round_up((size_t)data, alignment);
	if (aligned != data) block_of(aligned)->size = (aligned - data) | SHIFTED;
	return aligned;
}

weak int posix_memalign(void **result, size_t alignment, size_t size)
{
	if (alignment < sizeof(void *)) return EINVAL;
	void *data = aligned_alloc(alignment, size);
	if (!data) return errno;
	*result = data;
	return 0;
}

weak void *reallocarray(void *data, size_t count, size_t size)
{
	if (__builtin_mul_overflow(count, size, &size)) return errno = ENOMEM, NULL;
	return heap_resize(data, size);
}

weak_alias(heap_allocate, malloc);
weak_alias(heap_allocate, __libc_malloc);
weak_alias(heap_allocate_zeroed, calloc);
weak_alias(heap_allocate_zeroed, __libc_calloc);
weak_alias(heap_resize, realloc);
weak_alias(heap_resize, __libc_realloc);
weak_alias(heap_release, free);
weak_alias(heap_release, __libc_free);
weak_alias(aligned_alloc, memalign);
