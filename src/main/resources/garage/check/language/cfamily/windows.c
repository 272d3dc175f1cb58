/* Linked into a C or C++ solution on Windows, where crash reporting would keep a crashed program waiting. */
#include <windows.h>

static LONG WINAPI garage_end(EXCEPTION_POINTERS *crash) {
    TerminateProcess(GetCurrentProcess(), crash->ExceptionRecord->ExceptionCode);
    return EXCEPTION_EXECUTE_HANDLER;
}

__attribute__((constructor(101))) static void garage_end_at_a_crash(void) {
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
    SetUnhandledExceptionFilter(garage_end);
}
