/* Prints how descriptors, pipes and processes behave. The same source runs on Linux for comparison. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define SHOW(expression) do { long value = (expression); printf("%s: %s %ld\n", #expression, value < 0 ? strerror(errno) : "is", value); } while (0)

static char bytes[200000];

static int events(int fd)
{
	struct pollfd entry = { fd, POLLIN | POLLOUT };
	poll(&entry, 1, 0);
	return entry.revents;
}

static int status_of(pid_t child)
{
	int status;
	waitpid(child, &status, 0);
	return status;
}

static void sharing(void)
{
	int fd = open("file", O_RDWR | O_CREAT, 0644), copy = dup(fd);
	SHOW(write(fd, "abcdef", 6));
	SHOW(lseek(copy, 0, SEEK_CUR));
	if (!fork()) _exit(write(fd, "gh", 2));
	SHOW(status_of(-1));
	SHOW(lseek(fd, 0, SEEK_CUR));
	SHOW(unlink("file"));
	SHOW(pread(fd, bytes, 100, 5));
	SHOW(((char *)mmap(0, 8, PROT_READ, MAP_PRIVATE, fd, 0))[7]);
	SHOW(fcntl(fd, F_DUPFD_CLOEXEC, 20));
	SHOW(dup2(20, 21));
	SHOW(system("test -e /dev/fd/21 && ! test -e /dev/fd/20"));
	SHOW(dup2(99, 22));
}

static void pipes(void)
{
	int ends[2];
	pipe2(ends, O_NONBLOCK);
	SHOW(read(ends[0], bytes, 1));
	SHOW(lseek(ends[0], 0, SEEK_SET));
	SHOW(write(ends[1], bytes, sizeof bytes));
	SHOW(write(ends[1], bytes, 1));
	SHOW(events(ends[1]));
	SHOW(read(ends[0], bytes, sizeof bytes));
	fcntl(ends[0], F_SETFL, 0);
	fcntl(ends[1], F_SETFL, 0);
	pid_t writer = fork();
	if (!writer) _exit(write(ends[1], bytes, sizeof bytes) != sizeof bytes);
	close(ends[1]);
	long total = 0;
	for (long count; (count = read(ends[0], bytes, 999));) total += count;
	SHOW(total);
	SHOW(status_of(writer));
	SHOW(events(ends[0]));
	SHOW(events(77));
}

static void groups(void)
{
	pid_t child = fork();
	if (child) {
		SHOW(status_of(child));
		SHOW(posix_spawnp(&child, "no-such-program", 0, 0, (char *[]){ "x", 0 }, environ));
		return;
	}
	SHOW(setsid() == getpid());
	SHOW(setsid());
	SHOW(setpgid(0, 0));
	SHOW(setpgid(getppid(), 0));
	SHOW(open("/dev/tty", O_RDWR));
	SHOW(setuid(0));
	setrlimit(RLIMIT_NOFILE, &(struct rlimit){ 3, 3 });
	SHOW(dup(1));
	SHOW(setrlimit(RLIMIT_NOFILE, &(struct rlimit){ 4, 4 }));
	_exit(0);
}

int main(void)
{
	setvbuf(stdout, 0, _IOLBF, 0);
	sharing();
	pipes();
	groups();
}
