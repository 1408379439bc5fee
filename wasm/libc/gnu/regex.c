/* The GNU C library's regular expressions, behind musl's <regex.h>. The two agree on all but the shape of regex_t. */
#define regcomp __gnu_regcomp
#define regexec __gnu_regexec
#define regerror __gnu_regerror
#define regfree __gnu_regfree
/* A configure script must not find GNU's own interface, which no header declares. */
#define re_compile_fastmap __gnu_re_compile_fastmap
#define re_compile_pattern __gnu_re_compile_pattern
#define re_match __gnu_re_match
#define re_match_2 __gnu_re_match_2
#define re_search __gnu_re_search
#define re_search_2 __gnu_re_search_2
#define re_set_registers __gnu_re_set_registers
#define re_set_syntax __gnu_re_set_syntax
#define re_syntax_options __gnu_re_syntax_options

#include <gnulib/regex.c>
#include <malloc/dynarray_resize.c>

#undef regcomp
#undef regexec
#undef regerror
#undef regfree

/* The start of musl's regex_t. */
struct expression {
	size_t groups;
	regex_t *compiled;
};

int regcomp(struct expression *expression, const char *pattern, int flags)
{
	regex_t *compiled = calloc(1, sizeof *compiled);
	int error = compiled ? __gnu_regcomp(compiled, pattern, flags) : REG_ESPACE;
	if (error) free(compiled);
	*expression = error ? (struct expression){ 0 } : (struct expression){ compiled->re_nsub, compiled };
	return error;
}

int regexec(const struct expression *expression, const char *text, size_t count, regmatch_t *matches, int flags)
{
	return __gnu_regexec(expression->compiled, text, count, matches, flags);
}

size_t regerror(int error, const struct expression *expression, char *buffer, size_t size)
{
	return __gnu_regerror(error, 0, buffer, size);
}

void regfree(struct expression *expression)
{
	if (expression->compiled) __gnu_regfree(expression->compiled);
	free(expression->compiled);
	expression->compiled = 0;
}
