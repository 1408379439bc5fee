/* A filter. */
#include <ctype.h>
#include <stdio.h>

int main(void) {
  for (int c; (c = getchar()) != EOF;) {
    int a = isupper(c) ? 'A' : 'a';
    putchar(isalpha(c) ? a + (c - a + 13) % 26 : c);
  }
}
