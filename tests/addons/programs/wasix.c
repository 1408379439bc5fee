/* Uses calls that only WASIX has, without its C library. By default it prints its directory on a copy of its output. */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define WASIX(name) __attribute__((import_module("wasix_32v1"), import_name(name)))

WASIX("getcwd") int get_directory(char *path, size_t *length);
WASIX("fd_dup") int duplicate(int fd, int *copy);
WASIX("sock_open") int open_socket(int family, int type, int protocol, int *fd);
WASIX("sock_bind") int bind_socket(int fd, const void *address);
WASIX("sock_listen") int listen_on(int fd, int backlog);
WASIX("proc_exec") void execute(const char *path, size_t path_length, const char *lines, size_t lines_length);

int main(int argc, char **argv) {
  const char *action = argc > 1 ? argv[1] : "";
  if (strcmp(action, "exec") == 0) {
    const char *self = "/bin/wasix", *arguments = "wasix\necho";
    execute(self, strlen(self), arguments, strlen(arguments));
  }
  if (strcmp(action, "echo") == 0) {
    for (char line[80]; fgets(line, sizeof line, stdin);) printf("got %s", line);
    return 5;
  }
  if (strcmp(action, "listen") == 0) {
    enum { IPV4 = 1, STREAM = 1, TCP = 6 };
    unsigned char any_address[20] = {IPV4};
    int fd;
    int refused = open_socket(IPV4, STREAM, TCP, &fd) || bind_socket(fd, any_address) || listen_on(fd, 1);
    puts(refused ? "no network" : "listening");
    return 0;
  }
  char path[256] = "";
  size_t length = sizeof path - 1;
  int copy;
  if (get_directory(path, &length) || duplicate(STDOUT_FILENO, &copy) || close(STDOUT_FILENO)) return 1;
  dprintf(copy, "%s\n", path);
}
