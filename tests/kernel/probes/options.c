/* Prints how its arguments are parsed. The same source runs on Linux for comparison. */
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
	static const struct option longs[] = {
		{ "all", no_argument, 0, 'a' }, { "almost", no_argument, 0, 'A' },
		{ "block", required_argument, 0, 'b' }, { "color", optional_argument, 0, 'c' }, { "colour", optional_argument, 0, 'c' }, { 0 },
	};
	argv[0] = "options";
	for (int option; (option = getopt_long(argc, argv, getenv("LETTERS"), longs, 0)) != -1;)
		fprintf(stderr, "%d %s\n", option, optarg ? optarg : "-");
	while (optind < argc) fprintf(stderr, "operand %s\n", argv[optind++]);
}
