package garage.check.language.jvm;

import garage.check.compile.Escapes;
import garage.check.compile.Language;
import garage.check.compile.SourceFile;
import garage.check.compile.Syntax;
import garage.check.compile.ToolText;
import java.util.Optional;
import java.util.regex.Pattern;

/** The strings, comments and error messages that Java and Kotlin have in common. */
public abstract class JvmLanguage implements Language {
    protected static final String SKIPPED = Syntax.SLASH_COMMENT + "|" + Syntax.CHARACTER;
    protected static final Escapes ESCAPES = new Escapes("[bfnrst]|[0-3]?[0-7]{1,2}|u+\\p{XDigit}{4}", ".");

    /** "A.java:2: error: ..." or "a.kt:2:3: error: ...". */
    private static final Pattern ERROR = Pattern.compile("(.*: )?error:");
    /** The next message, or "2 errors". */
    private static final Pattern AFTER_AN_ERROR = Pattern.compile("(\\S.*: )?(error|warning):|\\d+ (error|warning)");
    /** "FileNotFoundException: in.txt (No such file or directory)" or "NoSuchFileException: in.txt". */
    private static final String MISSING_FILE = "(?:FileNotFound|NoSuchFile)Exception: (.+?)(?: \\(.*)?$";
    /** What follows {@code Exception in thread "main" java.lang.}. */
    private static final String CAUSE = "^Exception in thread \".*?\" (?:[a-z]+\\.)*(.*)";

    @Override
    public Optional<String> firstErrorIn(String said, SourceFile source) {
        return ToolText.section(said, ERROR, AFTER_AN_ERROR);
    }

    @Override
    public Optional<String> missingFileIn(String trace) {
        return ToolText.find(MISSING_FILE, trace);
    }

    /** Code that Kotlin inlines from its library gets line numbers past the source's end, which then name no place. */
    @Override
    public Optional<String> causeIn(String trace) {
        return ToolText.find(CAUSE, trace);
    }
}
