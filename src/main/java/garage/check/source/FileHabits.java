package garage.check.source;

import garage.check.compile.SourcePaths;
import garage.check.trial.Finding;
import java.util.List;
import java.util.Optional;

/**
 * The files that a program uses, as its runs on the probes showed.
 *
 * @param inputs the names under which each run finds its input, and the folders that it needs
 * @param answerFile the file that holds its answer, if standard output does not
 */
public record FileHabits(List<SourcePaths.Name> inputs, Optional<String> answerFile, List<Finding> notices) {
    public static final FileHabits NONE = new FileHabits(List.of(), Optional.empty(), List.of());
}
