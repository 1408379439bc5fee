/*
 * Which locales exist. musl has all, and falls back on UTF-8. Debian has those that were generated, and falls back on
 * C. Here every language counts as generated, in UTF-8.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include "locale_impl.h"

const struct __locale_map *__get_any_locale(int, const char *);

static const char VARIABLES[][12] = { "LC_CTYPE", "LC_NUMERIC", "LC_TIME", "LC_COLLATE", "LC_MONETARY", "LC_MESSAGES" };

static const char *chosen_by(const char *variable, const char *otherwise)
{
	const char *name = getenv(variable);
	return name && *name ? name : otherwise;
}

static int is_utf8(const char *ending)
{
	return !strcasecmp(ending, ".UTF-8") || !strcasecmp(ending, ".utf8");
}

/* Such as fr_FR.UTF-8. */
static int is_language(const char *name)
{
	int n = 0;
	while (islower(name[n])) n++;
	return (n == 2 || n == 3) && name[n] == '_' && isupper(name[n + 1]) && isupper(name[n + 2]) && is_utf8(name + n + 3);
}

const struct __locale_map *__get_locale(int category, const char *name)
{
	if (!*name) name = chosen_by("LC_ALL", chosen_by(VARIABLES[category], chosen_by("LANG", "C")));
	if (name[0] == 'C' && is_utf8(name + 1)) name = "C.UTF-8";
	else if (strcmp(name, "C") && strcmp(name, "POSIX") && !is_language(name)) return LOC_MAP_FAILED;
	return __get_any_locale(category, name);
}
