/* `try ACTION [A [B]]` does one thing that a C program can do, and reports a failure with perror. */
#include <dirent.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define IS(name) (strcmp(action, name) == 0)

static int put(const char *path, const char *mode, const char *text) {
  FILE *file = fopen(path, mode);
  return !file || fprintf(file, "%s\n", text) < 0 || fclose(file);
}

static int show(const char *path) {
  FILE *file = fopen(path, "r");
  if (!file) return 1;
  for (int c; (c = getc(file)) != EOF;) putchar(c);
  return ferror(file);
}

static int list(const char *path) {
  DIR *directory = opendir(path);
  if (!directory) return 1;
  for (struct dirent *entry; (entry = readdir(directory));) {
    if (entry->d_name[0] != '.') puts(entry->d_name);
  }
  return 0;
}

static int empty(const char *path) {
  DIR *directory = opendir(path);
  if (!directory) return 1;
  for (struct dirent *entry; (entry = readdir(directory));) {
    if (entry->d_name[0] != '.' && unlinkat(dirfd(directory), entry->d_name, 0)) return 1;
  }
  return 0;
}

static int act(int argc, char **argv) {
  const char *action = argv[1], *a = argv[2], *b = argc > 3 ? argv[3] : "";
  if (IS("write")) return put(a, "w", b);
  if (IS("append")) return put(a, "a", b);
  if (IS("patch")) return put(a, "r+", b);
  if (IS("read")) return show(a);
  if (IS("list")) return list(a);
  if (IS("mkdir")) return mkdir(a, 0777);
  if (IS("rmdir")) return rmdir(a);
  if (IS("unlink")) return unlink(a);
  if (IS("discard")) return !fopen(a, "r") || unlink(a);
  if (IS("empty")) return empty(a);
  if (IS("symlink")) return symlink(a, b);
  if (IS("link")) return link(a, b);
  if (IS("readlink")) {
    char target[100] = "";
    return readlink(a, target, sizeof target - 1) < 0 || puts(target) < 0;
  }
  if (IS("date") || IS("ldate")) {
    struct timespec times[] = {{.tv_sec = 5}, {.tv_sec = atoi(b)}};
    return utimensat(AT_FDCWD, a, times, IS("ldate") ? AT_SYMLINK_NOFOLLOW : 0);
  }
  if (IS("rename")) return rename(a, b);
  if (IS("exit")) exit(atoi(a));
  if (IS("getenv")) puts(getenv(a));
  if (IS("isatty")) printf("isatty: %d %d\n", isatty(0), isatty(1));
  if (IS("poll")) printf("%d\n", poll(&(struct pollfd){.fd = 0, .events = POLLIN}, 1, -1));
  if (IS("trap")) __builtin_trap();
  if (IS("stray")) return *(volatile int *)0xfffffff0;
  if (IS("arguments")) {
    for (int i = 0; i < argc; i++) printf("[%s]", argv[i]);
  }
  if (IS("alternate")) {
    for (int i = 0; i < 6; i++) dprintf(1 + i % 2, "%d", i);
  }
  if (IS("hoard")) {
    int mebibytes = 0;
    for (void *volatile block; (block = malloc(1 << 20));) mebibytes++;
    printf("%d\n", mebibytes);
  }
  while (IS("yes")) puts("y");
  return 0;
}

int main(int argc, char **argv) {
  if (!act(argc, argv)) return 0;
  perror(argv[1]);
  return 1;
}
