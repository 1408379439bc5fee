/* Does one operation on files for each line of input, "OPERATION PATH OTHER NUMBER", and prints what came of it. */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static void describe(const struct stat *info)
{
	printf("mode=%o ", info->st_mode);
	/* The size and the link count of a directory differ between Linux's own filesystems. */
	if (!S_ISDIR(info->st_mode)) printf("size=%lld links=%d ", (long long)info->st_size, (int)info->st_nlink);
}

static int list(const char *path)
{
	struct dirent **entries;
	int count = scandir(path, &entries, 0, alphasort);
	for (int i = 0; i < count; i++) printf("%s ", entries[i]->d_name);
	return count;
}

static long operate(const char *operation, const char *path, const char *other, int number)
{
	static int fd = -1;
	char bytes[64];
	struct stat info;
	long result;
#define ON(name) if (!strcmp(operation, name))
	ON("mkdir") return mkdir(path, number);
	ON("mkfifo") return mkfifo(path, number);
	ON("rmdir") return rmdir(path);
	ON("unlink") return unlink(path);
	ON("rename") return rename(path, other);
	ON("link") return link(path, other);
	ON("symlink") return symlink(path, other);
	ON("chmod") return chmod(path, number);
	ON("access") return access(path, number);
	ON("truncate") return truncate(path, number);
	ON("touch") return utimensat(AT_FDCWD, path, 0, 0);
	ON("umask") return umask(number);
	ON("list") return list(path);
	ON("readlink") return readlink(path, bytes, sizeof bytes);
	ON("write") return write(fd, path, strlen(path));
	ON("ftruncate") return ftruncate(fd, number);
	ON("open") {
		if ((result = open(path, number | O_NONBLOCK, 0666)) < 0) return -1;
		close(fd);
		fd = result;
		return 0;
	}
	ON("seek") {
		if (!fstat(fd, &info) && S_ISDIR(info.st_mode)) return 0;
		return lseek(fd, number - 4, number % 3);
	}
	ON("read") {
		result = read(fd, bytes, number + 1);
		for (int i = 0; i < result; i++) printf("%02x", bytes[i]);
		return result;
	}
	ON("stat") result = stat(path, &info);
	else ON("lstat") result = lstat(path, &info);
	else result = fstat(fd, &info);
	if (!result) describe(&info);
	return result;
}

int main(void)
{
	char operation[16], path[64], other[64];
	int number;
	signal(SIGPIPE, SIG_IGN);
	while (scanf("%15s %63s %63s %d", operation, path, other, &number) == 4) {
		printf("%s %s %s %o: ", operation, path, other, number);
		long result = operate(operation, path, other, number);
		if (result < 0) puts(strerror(errno));
		else printf("%ld\n", result);
	}
}
