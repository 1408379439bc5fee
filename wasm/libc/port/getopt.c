/* Option parsing as programs on Debian get it: options may follow operands, and errors have the same words. */
#define _GNU_SOURCE
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *optarg;
int optind = 1, opterr = 1, optopt = '?', optreset;

struct request {
	int argc;
	char **argv;
	const char *letters;
	const struct option *longs;
	int *long_index;
	int quiet;
};

enum { NOT_LONG = -2 };

/* The rest of a word such as -abc. */
static const char *cluster;
/* The operands passed over so far. They move behind the options found after them. */
static int operands_start = 1, operands_end = 1;

#define COMPLAIN(request, format, ...) \
	((request)->quiet || !opterr || fprintf(stderr, "%s: " format, (request)->argv[0], __VA_ARGS__))

static int is_operand(const char *word) { return word[0] != '-' || !word[1]; }

static void move_operands_behind(char **argv)
{
	if (operands_start == operands_end) operands_start = operands_end = optind;
	for (; operands_end < optind; operands_start++, operands_end++) {
		char *option = argv[operands_end];
		memmove(argv + operands_start + 1, argv + operands_start, (operands_end - operands_start) * sizeof *argv);
		argv[operands_start] = option;
	}
}

static int differ(const struct option *a, const struct option *b)
{
	return a->has_arg != b->has_arg || a->flag != b->flag || a->val != b->val;
}

static int reject(int option, int result)
{
	optopt = option;
	return result;
}

static int reject_ambiguous(struct request *request, const char *dashes, const char *name, size_t length, const struct option *first)
{
	if (request->quiet || !opterr) return reject(0, '?');
	COMPLAIN(request, "option '%s%s' is ambiguous; possibilities:", dashes, name);
	for (const struct option *option = first; option->name; option++)
		if (!strncmp(option->name, name, length) && (option == first || differ(option, first)))
			fprintf(stderr, " '%s%s'", dashes, option->name);
	fputc('\n', stderr);
	return reject(0, '?');
}

static int long_option(struct request *request, const char *dashes)
{
	char *name = request->argv[optind] + strlen(dashes);
	size_t length = strcspn(name, "=");
	const struct option *found = 0;
	int ambiguous = 0;
	for (const struct option *option = request->longs; option->name; option++) {
		if (strncmp(option->name, name, length)) continue;
		if (!option->name[length]) {
			found = option;
			ambiguous = 0;
			break;
		}
		if (found) ambiguous |= differ(option, found);
		else found = option;
	}
	if (!found && !dashes[1] && strchr(request->letters, *name)) return NOT_LONG;
	optind++;
	if (ambiguous) return reject_ambiguous(request, dashes, name, length, found);
	if (!found) return COMPLAIN(request, "unrecognized option '%s%s'\n", dashes, name), reject(0, '?');
	if (name[length]) {
		if (found->has_arg == no_argument)
			return COMPLAIN(request, "option '%s%s' doesn't allow an argument\n", dashes, found->name), reject(found->val, '?');
		optarg = name + length + 1;
	} else if (found->has_arg == required_argument) {
		if (optind >= request->argc) {
			COMPLAIN(request, "option '%s%s' requires an argument\n", dashes, found->name);
			return reject(found->val, request->quiet ? ':' : '?');
		}
		optarg = request->argv[optind++];
	}
	if (request->long_index) *request->long_index = found - request->longs;
	if (!found->flag) return found->val;
	*found->flag = found->val;
	return 0;
}

static int short_option(struct request *request)
{
	char letter = *cluster++;
	const char *known = letter == ':' || letter == ';' ? 0 : strchr(request->letters, letter);
	int takes_argument = known && known[1] == ':';
	if (takes_argument && *cluster) optarg = (char *)cluster;
	if (takes_argument || !*cluster) {
		cluster = 0;
		optind++;
	}
	if (!known) return COMPLAIN(request, "invalid option -- '%c'\n", letter), reject(letter, '?');
	if (!takes_argument || optarg || known[2] == ':') return letter;
	if (optind >= request->argc)
		return COMPLAIN(request, "option requires an argument -- '%c'\n", letter), reject(letter, request->quiet ? ':' : '?');
	optarg = request->argv[optind++];
	return letter;
}

static int next_option(int argc, char *const *words, const char *letters, const struct option *longs, int *long_index, int one_dash)
{
	char **argv = (char **)words;
	char order = *letters == '+' || *letters == '-' ? *letters++ : getenv("POSIXLY_CORRECT") ? '+' : 0;
	struct request request = { argc, argv, letters, longs, long_index, *letters == ':' };
	if (!optind || optreset) {
		optind = 1;
		optreset = 0;
		cluster = 0;
	}
	optarg = 0;
	if (cluster) return short_option(&request);

	/* A caller may set optind back to parse again. */
	if (operands_end > optind) operands_end = optind;
	if (operands_start > optind) operands_start = optind;
	move_operands_behind(argv);
	while (!order && optind < argc && is_operand(argv[optind])) operands_end = ++optind;
	if (optind < argc && !strcmp(argv[optind], "--")) {
		optind++;
		move_operands_behind(argv);
		operands_end = optind = argc;
	}
	if (optind >= argc) {
		optind = operands_end = operands_start;
		return -1;
	}
	char *word = argv[optind];
	if (is_operand(word)) {
		if (order == '+') return -1;
		optarg = argv[optind++];
		return 1;
	}
	if (longs && word[1] == '-') return long_option(&request, "--");
	if (longs && one_dash && (word[2] || !strchr(letters, word[1]))) {
		int result = long_option(&request, "-");
		if (result != NOT_LONG) return result;
	}
	cluster = word + 1;
	return short_option(&request);
}

int getopt(int argc, char *const argv[], const char *letters)
{
	return next_option(argc, argv, letters, 0, 0, 0);
}

int getopt_long(int argc, char *const *argv, const char *letters, const struct option *longs, int *long_index)
{
	return next_option(argc, argv, letters, longs, long_index, 0);
}

int getopt_long_only(int argc, char *const *argv, const char *letters, const struct option *longs, int *long_index)
{
	return next_option(argc, argv, letters, longs, long_index, 1);
}
