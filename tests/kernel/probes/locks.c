/* Takes and drops record locks in a fixed random order, and prints what another process then runs into. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { BYTES = 12 };
static unsigned seed = 1;

static int below(int limit) { return ((seed = seed * 1103515245 + 12345) >> 16) % limit; }

static void look(int fd) {
  fflush(stdout);
  if (fork()) return (void)wait(0);
  for (int at = 0; at < BYTES; at++) {
    struct flock lock = {.l_type = F_WRLCK, .l_start = at, .l_len = 1};
    fcntl(fd, F_GETLK, &lock);
    putchar(lock.l_type == F_UNLCK ? '.' : lock.l_pid != getppid() ? '?' : lock.l_type == F_RDLCK ? 'r' : 'w');
  }
  puts(fcntl(fd, F_SETLK, &(struct flock){.l_type = F_RDLCK}) ? strerror(errno) : "shared");
  fflush(stdout);
  _exit(0);
}

int main(void) {
  int fd = open("file", O_RDWR | O_CREAT, 0644);
  write(fd, "12345", 5);
  for (int i = 0; i < 60; i++) {
    struct flock lock = {0};
    lock.l_type = below(3), lock.l_whence = below(3), lock.l_start = below(9) - 2, lock.l_len = below(7) - 2;
    if (fcntl(fd, F_SETLKW, &lock)) puts(strerror(errno));
    if (!below(10)) close(dup(fd));
    if (i % 4 == 0) fcntl(fd, F_SETFD, FD_CLOEXEC);
    look(fd);
  }
}
