/* An interactive prompt. */
#include <stdio.h>

int main(void) {
  char name[80];
  printf("Your name? ");
  fflush(stdout);
  if (!fgets(name, sizeof name, stdin)) return 1;
  printf("Welcome, %s", name);
}
