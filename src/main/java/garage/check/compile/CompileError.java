package garage.check.compile;

import garage.check.trial.CheckStopped;
import garage.check.trial.Excerpt;
import garage.check.trial.Run;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The first error that a compiler found in a source. */
public final class CompileError extends Exception {
    private static final long serialVersionUID = 1;
    private static final int MOST_LINES = 8;
    /** How Python, Node.js, linkers and all the other compilers start an error. */
    private static final Pattern START = Pattern.compile(
            "^  File \"(?!<).*\", line \\d+$|^.*\\.[cm]?js:\\d+$|^.*(undefined reference|Undefined symbols).*|^(?! *\\d* \\|)(.*: )?(fatal )?error[:\\[].*",
            Pattern.MULTILINE);

    private static final Pattern END = Pattern.compile(
            "^((\\S.*: )?(error|warning|note|help)[:\\[]|In file included|\\S.*: (In |At )|\\d+ (error|warning)|compilation term| +at .*[(:])",
            Pattern.MULTILINE);

    public final String file;
    public final String tool;

    private CompileError(String file, String error, String tool) {
        super(error);
        this.file = file;
        this.tool = tool;
    }

    /** A tool that fails and names no error has said nothing about the source. */
    public static CompileError in(Run compiler, SourceFile source, Path copy, String tool) throws CheckStopped {
        String said = source.aboutOriginal(compiler.output() + compiler.errors(), copy);
        Matcher start = START.matcher(said);
        if (compiler.ending() != Run.Ending.EXITED || !start.find()) {
            throw new CheckStopped(tool + " did not finish with " + source.name()
                    + Excerpt.indented(Excerpt.firstLines(said, MOST_LINES)));
        }
        Matcher end = END.matcher(said);
        String error = said.substring(start.start(), end.find(start.end()) ? end.start() : said.length());
        String asker = ToolText.find(
                        "^" + Pattern.quote(source.name()) + ":(\\d+):.*(required from|requested) here", said)
                .filter(line -> !error.contains(source.name()))
                .flatMap(line -> source.place(Integer.parseInt(line)))
                .map(at -> at.file() + ":" + at.line() + ": " + at.code()
                        + "\nThat line leads to this error in the library:\n")
                .orElse("");
        return new CompileError(source.name(), asker + Excerpt.firstLines(error, MOST_LINES), tool);
    }
}
