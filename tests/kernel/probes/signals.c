/* Prints how signals behave. The same source runs on Linux for comparison. */
#include <errno.h>
#include <poll.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static volatile sig_atomic_t count;
static int channel[2];
static sigjmp_buf target;

static void note(int signal) { count++; }
static void feed_at_third(int signal) { if (++count == 3) write(channel[1], "x", 1); }
static void escape(int signal) { siglongjmp(target, 1); }
static void identify(int signal, siginfo_t *info, void *context) { count = info->si_pid == getpid() && info->si_code == SI_USER; }

static void handle(int signal, void (*handler)(int), int flags)
{
	count = 0;
	sigaction(signal, &(struct sigaction){ .sa_handler = handler, .sa_flags = flags }, 0);
}

static void alarm_every(int milliseconds)
{
	struct timeval period = { 0, milliseconds * 1000 };
	setitimer(ITIMER_REAL, &(struct itimerval){ period, period }, 0);
}

static sigset_t *only(int signal)
{
	static sigset_t set;
	sigemptyset(&set);
	if (signal) sigaddset(&set, signal);
	return &set;
}

static int is_blocked(int signal)
{
	sigset_t set;
	sigprocmask(SIG_BLOCK, 0, &set);
	return sigismember(&set, signal);
}

static const char *outcome(long result) { return result < 0 ? strerror(errno) : "ok"; }

static void masks(void)
{
	sigset_t pending;
	handle(SIGUSR1, note, 0);
	sigprocmask(SIG_BLOCK, only(SIGUSR1), 0);
	raise(SIGUSR1);
	raise(SIGUSR1);
	sigpending(&pending);
	printf("blocked: handled %d, pending %d\n", count, sigismember(&pending, SIGUSR1));
	const char *suspended = outcome(sigsuspend(only(0)));
	printf("sigsuspend: %s, handled %d, blocked again %d\n", suspended, count, is_blocked(SIGUSR1));
	raise(SIGUSR1);
	suspended = outcome(pselect(0, 0, 0, 0, 0, only(0)));
	printf("pselect: %s, handled %d, blocked again %d\n", suspended, count, is_blocked(SIGUSR1));
	raise(SIGUSR1);
	printf("sigwait: %d\n", sigwaitinfo(only(SIGUSR1), 0));
	sigprocmask(SIG_SETMASK, only(SIGKILL), 0);
	printf("KILL blocked: %d, caught: %s\n", is_blocked(SIGKILL), outcome(sigaction(SIGKILL, &(struct sigaction){ .sa_handler = note }, 0)));
}

static void handlers(void)
{
	sigaction(SIGUSR2, &(struct sigaction){ .sa_sigaction = identify, .sa_flags = SA_SIGINFO }, 0);
	kill(getpid(), SIGUSR2);
	printf("sender known: %d\n", count);
	handle(SIGUSR2, note, SA_RESETHAND);
	raise(SIGUSR2);
	printf("reset after use: %d\n", signal(SIGUSR2, SIG_DFL) == SIG_DFL);
	handle(SIGUSR2, escape, 0);
	if (!sigsetjmp(target, 1)) raise(SIGUSR2);
	printf("blocked after siglongjmp: %d\n", is_blocked(SIGUSR2));
}

static void interruptions(void)
{
	char byte;
	struct timespec left;
	pipe(channel);
	handle(SIGALRM, note, 0);
	alarm_every(5);
	const char *interrupted = outcome(read(channel[0], &byte, 1));
	handle(SIGALRM, feed_at_third, SA_RESTART);
	const char *restarted = outcome(read(channel[0], &byte, 1));
	handle(SIGALRM, note, SA_RESTART);
	const char *polled = outcome(poll(0, 0, -1)), *slept = outcome(nanosleep(&(struct timespec){ 1000 }, &left));
	for (count = 0; !count;);
	alarm_every(0);
	printf("read: %s\nread with SA_RESTART: %s\npoll: %s\n", interrupted, restarted, polled);
	printf("sleep: %s, time left %d\na loop without calls was interrupted\n", slept, left.tv_sec > 900);
	close(channel[0]);
	signal(SIGPIPE, SIG_IGN);
	printf("write without a reader: %s\n", outcome(write(channel[1], "x", 1)));
}

static void children(void)
{
	int status;
	pid_t child = fork();
	while (!child) pause();
	kill(child, SIGSTOP);
	waitpid(child, &status, WUNTRACED);
	printf("stopped by %d\n", WIFSTOPPED(status) ? WSTOPSIG(status) : 0);
	kill(child, SIGCONT);
	waitpid(child, &status, WCONTINUED);
	printf("continued %d, nothing new %d\n", WIFCONTINUED(status), waitpid(child, 0, WNOHANG));
	kill(child, SIGTERM);
	waitpid(child, &status, 0);
	printf("ended by %s, then: %s\n", strsignal(WTERMSIG(status)), outcome(kill(child, 0)));
	signal(SIGCHLD, SIG_IGN);
	if (!fork()) _exit(0);
	printf("wait while ignoring SIGCHLD: %s\n", outcome(wait(0)));
}

int main(int argc, char **argv)
{
	setvbuf(stdout, 0, _IOLBF, 0);
	if (argc > 1) {
		printf("after exec: ignored %d, handler gone %d, ", signal(SIGPIPE, SIG_DFL) == SIG_IGN, signal(SIGUSR1, SIG_DFL) == SIG_DFL);
		printf("blocked %d, alarm kept %d\n", is_blocked(SIGHUP), alarm(0) > 900);
		return 0;
	}
	masks();
	handlers();
	interruptions();
	children();
	sigprocmask(SIG_BLOCK, only(SIGHUP), 0);
	alarm(1000);
	execlp(argv[0], argv[0], "again", NULL);
}
