/* Linked into the sanitized build of a C or C++ solution, to say that it has started and where it is stuck. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/time.h>
#include <unistd.h>

/* The address sanitizer answers an abort with a stack trace, and can follow it back through this handler. */
static void garage_report(int signal_number) {
    static const char mark[] = "\ngarage: stuck at\n";
    if (write(2, mark, sizeof mark - 1) > 0) abort();
    _exit(signal_number);
}

__attribute__((constructor)) static void garage_watch(void) {
    struct itimerval timer = {{0, 0}, {0, 0}};
    const char *given = getenv("GARAGE_WATCH_MILLIS");
    long millis = given ? atol(given) : 0;
    FILE *started;
    if (millis == 0) return;
    started = fopen("garage-started", "w");
    if (started) fclose(started);
    setvbuf(stdout, 0, _IONBF, 0);
    signal(SIGALRM, garage_report);
    timer.it_value.tv_sec = millis / 1000;
    timer.it_value.tv_usec = millis % 1000 * 1000;
    setitimer(ITIMER_REAL, &timer, 0);
}
