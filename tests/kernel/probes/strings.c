/* The functions that the port replaces for speed, at every small size and alignment. It prints a sum of their results. */
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SIZE = 160, LONGEST = 80, ALIGNMENTS = 18 };
static _Alignas(16) char one[SIZE], other[SIZE];
static unsigned seed = 1, sum;

static unsigned next(unsigned bound) { return ((seed = seed * 1103515245 + 12345) >> 16) % bound; }
static void add(int value) { sum = sum * 31 + value; }
static void add_place(const void *place, const char *base) { add(place ? (const char *)place - base : -1); }

static void add_bytes(void)
{
	for (int at = 0; at < SIZE; at++) add((unsigned char)one[at] << 8 | (unsigned char)other[at]);
}

static void try_at(int start, size_t size)
{
	for (int at = 0; at < SIZE; at++) one[at] = other[at] = next(8) ? 1 + next(255) : 'a';
	char *text = one + start;
	other[start + next(size + 2)] = next(256);
	int order = memcmp(text, other + start, size), wanted = next(2) ? text[next(size + 2)] : next(512);
	add((order > 0) - (order < 0));
	add_place(memchr(text, wanted, size), one);
	if (start) text[-1] = 0;
	text[size] = 0;
	add(strlen(text));
	add(strnlen(text, -1));
	add_place(strchr(text, wanted), one);
	add_place(strchrnul(text, wanted), one);
	add_place(stpcpy(other + next(ALIGNMENTS), text), other);
	add_place(memmove(one + next(ALIGNMENTS), text, size), one);
	add_bytes();
	add_place(memcpy(other + next(ALIGNMENTS), text, size), other);
	add_place(memset(text, wanted, size), one);
	add_bytes();
}

int main(void)
{
	for (size_t size = 0; size <= LONGEST; size++) {
		for (int start = 0; start < ALIGNMENTS; start++) try_at(start, size);
		printf("%zu bytes: %u\n", size, sum);
	}
	for (int round = 0; round < 3000; round++) {
		char text[24] = "", *end;
		for (int at = next(20); at--;) text[at] = next(6) ? '0' + next(10) : "...-+ex, "[next(9)];
		double value = strtod(text, &end);
		printf("%s: %.17g, %d read\n", text, value, (int)(end - text));
	}
}
