package garage.check.language.cfamily;

import garage.check.compile.SourceFile;
import garage.check.compile.ToolText;
import garage.check.trial.Excerpt;
import garage.check.trial.Finding;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what GCC, Clang, their linkers and their sanitizers print. */
final class CMessages {
    private static final Pattern LINK_ERROR = Pattern.compile(".*(undefined reference|Undefined symbols)");
    /** "a.c:2:3: error: ..." or a link error, but not a quoted source line such as "  2 | puts("error: x");". */
    private static final Pattern ERROR = Pattern.compile(LINK_ERROR + "|(?! *\\d* \\|)(.*: )?(fatal )?error:");
    /** The next message, its heading ("a.c: In function"), or the closing count. */
    private static final Pattern AFTER_AN_ERROR = Pattern.compile(
            "(\\S.*: )?(error|warning|note):|In file included|\\S.*: (In |At )|\\d+ (error|warning)|compilation term");
    /** "runtime error: ...", "AddressSanitizer: ...", "terminate called ..." or "...: Assertion ...", without an address. */
    private static final String CAUSE =
            "(?:runtime error: |Sanitizer: |terminate called |: (?=Assertion ))(?!DEADLYSIGNAL)(.*?)(?: on (?:unknown )?address.*| 0x.*)?$";
    /** "a.c:2:3: warning: ... [-Warray-bounds]", and its relatives. */
    private static final Pattern OVERRUN_WARNING = Pattern.compile(
            "^(.*?):([0-9]+):[0-9]+: warning: (.*) \\[-W(?:array-bounds|stringop-over|aggressive-loop|format-overflow|fortify-source|builtin-memcpy-chk).*");

    /** By the word with which a sanitizer, or an assertion in the library, names it. */
    private static final List<Map.Entry<String, String>> CAUSES = List.of(
            Map.entry("buffer-(over|under)flow", "it reads or writes outside an array"),
            Map.entry("use-after", "it uses memory that was already freed"),
            Map.entry("stack-overflow", "it overflows the stack"),
            Map.entry("(double|bad)-free", "it frees memory that it does not hold"),
            Map.entry("^(SEGV|BUS|unknown-crash)", "it uses memory that is not its own"),
            Map.entry("^FPE", "it makes an arithmetic error, such as a division by zero"),
            Map.entry("^ABRT", "it aborts"),
            Map.entry(
                    "^(ILL|TRAP)",
                    "it fails a check that the compiler put in, such as for an index outside a container"),
            Map.entry("Assertion '!this->empty", "it takes an element from an empty container"),
            Map.entry("Assertion '__.* < this->size", "it uses an index outside a container"));

    private CMessages() {}

    static Optional<String> firstError(String said, SourceFile source) {
        return ToolText.section(said, ERROR, AFTER_AN_ERROR)
                .map(error -> templateUser(said, source.name())
                                .filter(line -> !error.contains(source.name()))
                                .flatMap(line -> source.place(Integer.parseInt(line)))
                                .map(at -> at.file() + ":" + at.line() + ": " + at.code()
                                        + "\nThat line leads to this error in the library:\n")
                                .orElse("")
                        + error);
    }

    /** The line in "a.cpp:2:9: required from here", or in Clang's "... requested here". */
    private static Optional<String> templateUser(String said, String file) {
        return ToolText.find("^" + Pattern.quote(file) + ":(\\d+):.*(required from|requested) here", said);
    }

    /** How far a failed build got: the line of its error. Templates are filled in after the last line, and linking is last. */
    static int progress(String said, String file) {
        Optional<String> error =
                said.lines().filter(line -> ERROR.matcher(line).lookingAt()).findFirst();
        if (error.filter(line -> LINK_ERROR.matcher(line).lookingAt()).isPresent()) {
            return Integer.MAX_VALUE;
        }
        if (templateUser(said, file).isPresent()) {
            return Integer.MAX_VALUE - 1;
        }
        return ToolText.firstLineOf(error.orElse(""), file).orElse(0);
    }

    /** Warnings inside the standard library are often false, and say little; those in a checked memset are neither. */
    static List<Finding> overrunWarnings(String said, SourceFile source, String copy) {
        Map<Integer, Finding> warnings = new TreeMap<>();
        int caller = 0;
        for (String line : said.lines().toList()) {
            caller = ToolText.firstLineOf(line, copy).orElse(caller);
            Matcher warning = OVERRUN_WARNING.matcher(line);
            if (warning.matches()
                    && (warning.group(1).equals(copy) || warning.group(1).contains("fortified"))) {
                warnings.putIfAbsent(
                        caller, source.at(caller, "the compiler warns: " + Excerpt.firstLines(warning.group(3), 1)));
            }
        }
        return List.copyOf(warnings.values());
    }

    static Optional<String> cause(String trace) {
        return ToolText.find(CAUSE, trace)
                .map(cause -> CAUSES.stream()
                        .filter(known ->
                                Pattern.compile(known.getKey()).matcher(cause).find())
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(cause.replaceFirst(
                                "after throwing an instance of '(.*)'", "it throws $1, and nothing catches it")));
    }
}
