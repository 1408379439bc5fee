/* musl reads every number as a long double, which WebAssembly computes in software. A short decimal needs none of
 * that: its digits and its power of ten are both exact in a double, so one division rounds it correctly. */
#include <ctype.h>
#include <stdint.h>
#include <stdlib.h>

enum { EXACT_DIGITS = 15 };

/* musl's own, which build.sh renames. */
double __strtod_any(const char *restrict, char **restrict);

double strtod(const char *restrict text, char **restrict end)
{
	const char *at = text + (*text == '-');
	int64_t digits = 0, scale = 1;
	int count = 0, has_point = 0;
	for (; count <= EXACT_DIGITS; at++) {
		if (*at == '.' && !has_point) {
			has_point = 1;
		} else if (isdigit(*at)) {
			digits = 10 * digits + (*at - '0');
			if (has_point) scale *= 10;
			count++;
		} else {
			break;
		}
	}
	/* A letter may begin an exponent, or follow the 0 of a hexadecimal number. */
	if (!count || count > EXACT_DIGITS || isalpha(*at)) return __strtod_any(text, end);
	if (end) *end = (char *)at;
	double value = (double)digits / scale;
	return *text == '-' ? -value : value;
}
