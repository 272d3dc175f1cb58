package garage.check.compile;

import garage.check.trial.CheckStopped;
import garage.check.trial.Excerpt;
import garage.check.trial.Run;
import java.nio.file.Path;
import java.util.Optional;

/** The first error that a compiler found in a source. */
public final class CompileError extends Exception {
    private static final long serialVersionUID = 1;
    private static final int MOST_LINES = 10;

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
        Optional<String> error = source.language.firstErrorIn(said, source);
        if (compiler.ending() != Run.Ending.EXITED || error.isEmpty()) {
            throw new CheckStopped(tool + " did not finish with " + source.name()
                    + Excerpt.indented(Excerpt.firstLines(said, MOST_LINES)));
        }
        return new CompileError(source.name(), Excerpt.firstLines(error.get(), MOST_LINES), tool);
    }
}
