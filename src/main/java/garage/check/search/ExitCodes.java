package garage.check.search;

import garage.check.trial.Run;
import garage.system.OperatingSystem;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a crash from a code that one program chose, run after run, and puts a crash's code into words. */
final class ExitCodes {
    /** As in "IndexError", "Exception in thread", "Traceback", "panicked at", "terminate called", "Assertion failed" or "Segmentation fault". */
    private static final Pattern COMPLAINT =
            Pattern.compile("(?i)error|exception|traceback|panic|terminate called|assertion|\\babort|\\bfault");

    private static final String BAD_MEMORY = "it used memory that is not its own";
    private static final String TRAP = "a function that ends without return, or a failed check in the library";
    private static final String DIVISION = "often a division by zero";

    /** On Linux and macOS, a program that a signal stops has the code 128 plus that signal. */
    private static final Map<Integer, String> MEANINGS = Map.ofEntries(
            Map.entry(132, "an illegal instruction (SIGILL): " + TRAP),
            Map.entry(133, "a trap (SIGTRAP): " + TRAP),
            Map.entry(134, "an abort (SIGABRT): a failed assertion, an uncaught exception or damaged memory"),
            Map.entry(OperatingSystem.MAC.isCurrent() ? 138 : 135, "a bus error (SIGBUS): " + BAD_MEMORY),
            Map.entry(136, "an arithmetic error (SIGFPE): " + DIVISION),
            Map.entry(137, "a kill signal (SIGKILL): often for using too much memory"),
            Map.entry(139, "a segmentation fault (SIGSEGV): " + BAD_MEMORY),
            Map.entry(0xC0000005, "an access violation: " + BAD_MEMORY),
            Map.entry(0xC000001D, "an illegal instruction: " + TRAP),
            Map.entry(0xC0000094, "an arithmetic error: " + DIVISION),
            Map.entry(0xC00000FD, "a stack overflow: often a recursion that never ends"),
            Map.entry(
                    0xC0000135,
                    "that Windows did not find a DLL that it needs: link it with -static, or put the compiler's bin folder on the PATH"),
            Map.entry(0xC0000374, "damaged heap memory: often an array that is too small"),
            Map.entry(0xC0000409, "an abort: a failed assertion, an uncaught exception or a damaged stack"));

    private final OperatingSystem system;
    private boolean choseACodeAfterOutput;
    private boolean choseACodeSilently;

    ExitCodes(OperatingSystem system) {
        this.system = system;
    }

    /**
     * Whether the system or a runtime ended it. After {@code return total;} any code may come, so a signal's number proves
     * nothing once a run like this one has ended with a code that is no signal's.
     */
    boolean isCrash(Run run) {
        if (run.exitCode() == 0) {
            return false;
        }
        if (COMPLAINT.matcher(run.errors()).find()) {
            return true;
        }
        boolean isSilent = run.output().isBlank();
        boolean isChosen = meaningOf(run.exitCode()).isEmpty() && !isWindowsError(run.exitCode());
        choseACodeSilently |= isChosen && isSilent;
        choseACodeAfterOutput |= isChosen && !isSilent;
        return !(isSilent ? choseACodeSilently : choseACodeAfterOutput);
    }

    /** The end of a sentence that starts "your program". Windows' own codes are known by their hexadecimal spelling. */
    static String describe(int code) {
        return "ended with exit code "
                + (isWindowsError(code)
                        ? "0x" + Integer.toHexString(code).toUpperCase(Locale.ROOT)
                        : Integer.toString(code));
    }

    private static boolean isWindowsError(int code) {
        return code >>> 28 == 0xC || code >>> 16 == 0x8000;
    }

    String describeCrash(int code) {
        return describe(code)
                + meaningOf(code)
                        .map(meaning -> ", which usually means " + meaning)
                        .orElse("");
    }

    private Optional<String> meaningOf(int code) {
        return code == 3 && system == OperatingSystem.WINDOWS
                ? Optional.of("an abort: a failed assertion or an uncaught exception")
                : Optional.ofNullable(MEANINGS.get(code));
    }
}
