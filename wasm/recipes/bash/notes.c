/*
 * Tells the kernel what an interactive bash makes of the line that was typed: its shape, the words that each command
 * gets, and its status. The linker puts these functions around bash's own, whose source is unchanged. What runs inside
 * a function, a sourced file, eval, a trap or a prompt is left out. The notes are those of src/kernel/abi/shell-notes.ts.
 */
#include "config.h"

#include <stdlib.h>
#include <sys/types.h>
#include <unistd.h>

#include "shell.h"
#include "y.tab.h"

#define SYS_shell_note 502
#define MOST_COMMANDS 40
#define MOST_WORDS 200
#define MOST_DEPTH 40
/* Later turns of a loop are only counted, so that they cost next to nothing. */
#define TURNS_TOLD 3
#define COUNT_TOLD_EVERY 4096

enum { LINE, JOINT, HEAD, TAIL, COMMAND_TEXT, RUN, ARGUMENT, MORE_WORDS, MORE_RUNS, FORKED, REDIRECTED, STATUS };

extern int executing, sourcelevel, evalnest, running_trap, current_command_number;
extern char *the_printed_command_except_trap;
extern long syscall(long, ...);

int __real_execute_command(COMMAND *);
WORD_LIST *__real_expand_words(WORD_LIST *);
pid_t __real_make_child(char *, int);
int __real_do_redirections(REDIRECT *, int);
void __real_set_pipestatus_from_exit(int);
void __real_print_cond_command(COND_COM *);
void __real_print_arith_command(WORD_LIST *);

/* A command is known by its words, which stay where they are. The last entry stands for all the others. */
static struct { const void *words; int told, untold; } commands[MOST_COMMANDS + 1];
static int known, wanted, running, redirected;
/* The words of the [[ ]] or (( )) that is about to run. Bash prints each, for BASH_COMMAND, just before. */
static const void *testing;

static int tell(int note, int number, const char *text) {
  return syscall(SYS_shell_note, note, number, text);
}

static int is_players_own(void) {
  return executing && !variable_context && !sourcelevel && !evalnest && !running_trap;
}

static void tell_counts(void) {
  for (int i = 0; i < known; i++) {
    if (commands[i].untold) syscall(SYS_shell_note, MORE_RUNS, i, 0, commands[i].untold);
    commands[i].untold = 0;
  }
}

static void describe_step(COMMAND *command, const void *words) {
  commands[known].words = words;
  commands[known].told = commands[known].untold = 0;
  tell(COMMAND_TEXT, known++, make_command_string(command));
}

static void describe(COMMAND *command, int depth);

static void describe_within(const char *head, COMMAND *test, COMMAND *body, COMMAND *otherwise, int depth) {
  tell(HEAD, 0, head);
  describe(test, depth);
  if (test) tell(JOINT, 0, *head == 'i' ? "then" : "do");
  describe(body, depth);
  if (otherwise) tell(JOINT, 0, "else");
  describe(otherwise, depth);
  tell(TAIL, 0, 0);
}

static void describe(COMMAND *command, int depth) {
  if (!command || known == MOST_COMMANDS || ++depth > MOST_DEPTH) return;
  switch (command->type) {
  case cm_simple:
    return describe_step(command, command->value.Simple->words);
  case cm_cond:
    return describe_step(command, command->value.Cond);
  case cm_arith:
    return describe_step(command, command->value.Arith->exp);
  case cm_connection: {
    int by = command->value.Connection->connector;
    describe(command->value.Connection->first, depth);
    tell(JOINT, 0, by == AND_AND ? "&&" : by == OR_OR ? "||" : by == '|' ? "|" : by == '&' ? "&" : ";");
    return describe(command->value.Connection->second, depth);
  }
  case cm_for:
    return describe_within("for", 0, command->value.For->action, 0, depth);
  case cm_arith_for:
    return describe_within("for", 0, command->value.ArithFor->action, 0, depth);
  case cm_while:
  case cm_until:
    return describe_within(command->type == cm_while ? "while" : "until", command->value.While->test,
                           command->value.While->action, 0, depth);
  case cm_if:
    return describe_within("if", command->value.If->test, command->value.If->true_case,
                           command->value.If->false_case, depth);
  case cm_group:
    return describe_within("{ }", 0, command->value.Group->command, 0, depth);
  case cm_subshell:
    return describe_within("( )", 0, command->value.Subshell->command, 0, depth);
  case cm_case:
    tell(HEAD, 0, "case");
    for (PATTERN_LIST *clause = command->value.Case->clauses; clause; clause = clause->next)
      describe(clause->action, depth);
    tell(TAIL, 0, 0);
    return;
  default:
    /* The definition of a function, and the like. */
    tell(HEAD, 0, make_command_string(command));
    tell(TAIL, 0, 0);
  }
}

/* Bash counts the lines that it reads, and calls this for each, then for their parts. */
int __wrap_execute_command(COMMAND *command) {
  static int counts_at_exit, last_line;
  if (current_command_number != last_line && interactive_shell && is_players_own()) {
    last_line = current_command_number;
    known = running = commands[MOST_COMMANDS].told = 0;
    wanted = tell(LINE, 0, 0) == 1;
    if (wanted && !counts_at_exit++) atexit(tell_counts);
    if (wanted) describe(command, 0);
    testing = 0;
  }
  return __real_execute_command(command);
}

static WORD_LIST *expand_and_tell(WORD_LIST *typed, int index) {
  /* A substitution among the words changes it. */
  char *text = savestring(the_printed_command_except_trap ? the_printed_command_except_trap : "");
  WORD_LIST *words = __real_expand_words(typed), *word = words;
  running = tell(RUN, index < known ? index : -1, text) == 1;
  redirected = 0;
  free(text);
  if (!running) return words;
  int count = 0;
  for (; word && count < MOST_WORDS; word = word->next, count++) tell(ARGUMENT, 0, word->word->word);
  if (word) tell(MORE_WORDS, list_length((GENERIC_LIST *)word), 0);
  return words;
}

static int index_of(const void *words) {
  int index = 0;
  while (index < known && commands[index].words != words) index++;
  return index < known ? index : MOST_COMMANDS;
}

/* Counts a run of that command, and says whether it is among the first. */
static int is_to_be_told(int index) {
  if (commands[index].told < (index < known ? TURNS_TOLD : MOST_COMMANDS)) return ++commands[index].told;
  if (index < known && ++commands[index].untold == COUNT_TOLD_EVERY) tell_counts();
  return 0;
}

WORD_LIST *__wrap_expand_words(WORD_LIST *typed) {
  if (!wanted) return __real_expand_words(typed);
  if (!executing) {
    tell_counts();
    wanted = running = 0;
  }
  if (!is_players_own()) return __real_expand_words(typed);
  int index = index_of(typed);
  running = 0;
  testing = 0;
  return is_to_be_told(index) ? expand_and_tell(typed, index) : __real_expand_words(typed);
}

void __wrap_print_cond_command(COND_COM *words) {
  if (wanted && is_players_own()) testing = words;
  __real_print_cond_command(words);
}

void __wrap_print_arith_command(WORD_LIST *words) {
  if (wanted && is_players_own()) testing = words;
  __real_print_arith_command(words);
}

/* A substitution's child has no command line. */
pid_t __wrap_make_child(char *line, int flags) {
  if (wanted) tell_counts();
  /* It was only printed as a part of the job's line. */
  if (line) testing = 0;
  int carries = running && line && is_players_own();
  pid_t pid = __real_make_child(line, flags);
  if (pid == 0 && carries) tell(FORKED, 0, 0);
  if (pid == 0 || carries) running = pid == 0 && carries;
  return pid;
}

int __wrap_do_redirections(REDIRECT *redirections, int flags) {
  int failed = __real_do_redirections(redirections, flags);
  /* For a builtin, a second call puts the descriptors back. */
  if (running && is_players_own() && !redirected++) tell(REDIRECTED, 0, 0);
  return failed;
}

void __wrap_set_pipestatus_from_exit(int status) {
  if (testing && is_players_own()) {
    int index = index_of(testing);
    running = index < known && is_to_be_told(index) && tell(RUN, index, "") == 1;
    testing = 0;
  }
  if (running && is_players_own()) {
    tell(STATUS, status, 0);
    running = 0;
  }
  __real_set_pipestatus_from_exit(status);
}
