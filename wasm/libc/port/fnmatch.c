/* As on Debian, a name or a pattern that is not valid text is compared byte by byte. musl would match nothing. */
#include <stdlib.h>
#include "locale_impl.h"

int __fnmatch_characters(const char *, const char *, int);

int fnmatch(const char *pattern, const char *name, int flags)
{
	locale_t locale = CURRENT_LOCALE;
	if (mbstowcs(0, pattern, 0) == -1 || mbstowcs(0, name, 0) == -1) CURRENT_LOCALE = C_LOCALE;
	int result = __fnmatch_characters(pattern, name, flags);
	CURRENT_LOCALE = locale;
	return result;
}
