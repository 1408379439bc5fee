/* Mappings are blocks of the heap: WebAssembly has no pages to share or protect. A file is mapped by copying it. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { PAGE = 4096 };

static struct mapping {
	void *start;
	size_t size;
	struct mapping *next;
} *mappings;

static int read_into(char *start, size_t size, int fd, off_t offset)
{
	for (ssize_t count; size && (count = pread(fd, start, size, offset)); start += count, size -= count, offset += count)
		if (count < 0) return 0;
	return 1;
}

void *__mmap(void *address, size_t size, int protection, int flags, int fd, off_t offset)
{
	if (!size || flags & MAP_FIXED) return errno = EINVAL, MAP_FAILED;
	if (flags & MAP_SHARED && protection & PROT_WRITE) return errno = ENODEV, MAP_FAILED;
	size_t rounded = (size + PAGE - 1) & -PAGE;
	struct mapping *mapping = malloc(sizeof *mapping);
	void *start = mapping && rounded ? aligned_alloc(PAGE, rounded) : 0;
	if (start) memset(start, 0, rounded);
	if (!start || !(flags & MAP_ANONYMOUS || read_into(start, size, fd, offset))) {
		free(start);
		free(mapping);
		return MAP_FAILED;
	}
	*mapping = (struct mapping){ start, size, mappings };
	mappings = mapping;
	return start;
}

/* Only a whole mapping is given back. */
int __munmap(void *start, size_t size)
{
	struct mapping **link = &mappings;
	while (*link && (*link)->start != start) link = &(*link)->next;
	struct mapping *mapping = *link;
	if (!mapping || size < mapping->size) return 0;
	*link = mapping->next;
	free(start);
	free(mapping);
	return 0;
}

weak_alias(__mmap, mmap);
weak_alias(__munmap, munmap);
