package garage.check.search;

import garage.check.trial.Run;
import garage.system.OperatingSystem;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** What the exit code of a crashed program means. */
public final class ExitCodes {
    private static final Pattern COMPLAINT = Pattern.compile("(?i)error|exception|panic|abort|fault");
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

    private ExitCodes() {}

    /** Whether the system or a runtime ended it. Any other code may be just what {@code main} returned. */
    public static boolean isCrash(Run run) {
        return run.exitCode() != 0
                && (MEANINGS.containsKey(run.exitCode())
                        || COMPLAINT.matcher(run.errors()).find());
    }

    /** The end of a sentence that starts "your program". */
    static String describe(int code, OperatingSystem system) {
        String meaning = code == 3 && system == OperatingSystem.WINDOWS
                ? "an abort: a failed assertion or an uncaught exception"
                : MEANINGS.get(code);
        // Windows' own codes are known by their hexadecimal spelling.
        String number =
                code >>> 28 == 0xC ? "0x" + Integer.toHexString(code).toUpperCase(Locale.ROOT) : Integer.toString(code);
        return "ended with exit code " + number + (meaning == null ? "" : ", which usually means " + meaning);
    }
}
