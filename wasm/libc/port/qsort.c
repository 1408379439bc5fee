/* A stable merge sort: programs on Debian get one, and the order of equal items shows in their output. */
#define _BSD_SOURCE
#include <stdlib.h>
#include <string.h>

struct sorting {
	size_t width;
	int (*compare)(const void *, const void *, void *);
	void *context;
	char *scratch;
};

static void move_item(const struct sorting *sorting, char *to, const char *from)
{
	if (sorting->width == sizeof(void *)) __builtin_memcpy(to, from, sizeof(void *));
	else memcpy(to, from, sorting->width);
}

static void merge_sort(const struct sorting *sorting, char *items, size_t count)
{
	if (count < 2) return;
	size_t width = sorting->width, half = count / 2;
	char *right = items + half * width, *right_end = items + count * width;
	merge_sort(sorting, items, half);
	merge_sort(sorting, right, count - half);
	char *left = memcpy(sorting->scratch, items, half * width), *left_end = left + half * width;
	for (; left < left_end && right < right_end; items += width) {
		char **lesser = sorting->compare(left, right, sorting->context) <= 0 ? &left : &right;
		move_item(sorting, items, *lesser);
		*lesser += width;
	}
	memcpy(items, left, left_end - left);
}

void __qsort_r(void *items, size_t count, size_t width, int (*compare)(const void *, const void *, void *), void *context)
{
	if (count < 2) return;
	struct sorting sorting = { width, compare, context, malloc(count / 2 * width) };
	/* qsort has no way to report a failure. */
	if (!sorting.scratch) abort();
	merge_sort(&sorting, items, count);
	free(sorting.scratch);
}

weak_alias(__qsort_r, qsort_r);
