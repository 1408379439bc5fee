/* An endless loop that makes no system call. */
#include <stdio.h>

int main(void) {
  puts("spinning");
  fflush(stdout);
  for (volatile unsigned turns = 0;; turns++) {}
}
