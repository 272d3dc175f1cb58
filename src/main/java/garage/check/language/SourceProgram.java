package garage.check.language;

import garage.check.process.ProcessRunner;
import garage.check.trial.CheckListener;
import garage.check.trial.CheckStopped;
import garage.check.trial.Excerpt;
import garage.check.trial.Program;
import garage.check.trial.Run;
import java.io.File;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A built source. Each run has a folder of its own, with the day on standard input and in any file that it reads. */
public final class SourceProgram implements Program {
    /** Runs the program on one easy trial, and gives its answers if there are any. */
    public interface Probe {
        List<BigInteger> answers() throws IOException, InterruptedException;
    }

    /** How Python, Node.js and the JVM name a file that they did not find. */
    private static final Pattern MISSING_FILE = Pattern.compile(
            "No such file or directory: '(.+)'|ENOENT.* open '(.+)'|FileNotFoundException: (.+) \\(|NoSuchFileException: (.+)");

    private static final int MOST_DISCOVERIES = 3;
    private static final String USE_STANDARD_STREAMS =
            "; most judges use standard input and output, so remove that before you submit";

    final SourceFile source;
    final Language language;
    final Build build;
    private final ProcessRunner runner;
    private final String script;
    private final List<SourcePaths.Name> supplied;
    private final Set<String> written = new ConcurrentSkipListSet<>();
    private final Set<String> answerFiles = new ConcurrentSkipListSet<>();
    private volatile int discoveriesLeft = MOST_DISCOVERIES;

    SourceProgram(SourceFile source, Language language, Build build, ProcessRunner runner) throws IOException {
        this.source = source;
        this.language = language;
        this.build = build;
        this.runner = runner;
        script = Files.readString(build.copy);
        supplied = new CopyOnWriteArrayList<>(source.fileNames.candidates());
    }

    @Override
    public Run run(String input, Duration timeLimit) throws IOException, InterruptedException {
        Run run = run(new ProcessBuilder(build.command), input, timeLimit);
        return discoversAFile(run) ? run(input, timeLimit) : run;
    }

    Run run(ProcessBuilder builder, String input, Duration timeLimit) throws IOException, InterruptedException {
        try (RunFolder folder = new RunFolder(runner.scratch())) {
            if (build.isScript) {
                folder.supply(build.fileName(), script);
            }
            for (SourcePaths.Name name : supplied) {
                folder.supply(name.supplied(), input);
            }
            builder.directory(folder.path.toFile()).environment().putAll(build.environment);
            builder.environment().putAll(Map.of("ONLINE_JUDGE", "1", "PWD", folder.path.toString()));
            Run run = runner.run(builder, input, timeLimit);

            NavigableMap<String, String> files = folder.written();
            Optional<String> answerFile = RunFolder.answerFile(run.output(), files);
            written.addAll(files.keySet());
            answerFile.ifPresent(answerFiles::add);
            return new Run(
                    run.ending(),
                    run.exitCode(),
                    source.fileNames.withoutStandIns(answerFile.map(files::get).orElse(run.output())),
                    run.errors().replace(folder.path + File.separator, ""));
        }
    }

    /** A name that the program puts together as it runs shows only in its complaint. */
    private boolean discoversAFile(Run run) {
        Matcher missing = MISSING_FILE.matcher(run.errors());
        if (discoveriesLeft == 0 || !missing.find()) {
            return false;
        }
        synchronized (this) {
            discoveriesLeft = Math.max(0, discoveriesLeft - 1);
        }
        String name =
                missing.group().replaceAll(MISSING_FILE.pattern(), "$1$2$3$4").strip();
        return supplied.add(source.fileNames.nameOf(
                name, language.lineIn(run.errors(), build).orElse(0)));
    }

    /** Takes away each supplied file that the answers do not depend on, and tells the user of those that are left. */
    public void settleFiles(Probe probe, CheckListener listener)
            throws CheckStopped, IOException, InterruptedException {
        discoveriesLeft = 0;
        List<BigInteger> answers = supplied.isEmpty() && written.isEmpty() ? List.of() : probe.answers();
        if (answers.isEmpty()) {
            return;
        }
        for (SourcePaths.Name name : List.copyOf(supplied)) {
            supplied.remove(name);
            if (!probe.answers().equals(answers)) {
                supplied.add(name);
            }
        }
        // Some programs write to a file only when they find their input in one.
        written.clear();
        answerFiles.clear();
        probe.answers();
        List<SourcePaths.Name> writes =
                written.stream().map(name -> source.fileNames.nameOf(name, 0)).toList();
        List<SourcePaths.Name> reads = new ArrayList<>(supplied);
        // A file that it writes may have been needed only for its folder.
        reads.removeIf(name -> writes.stream()
                .anyMatch(
                        write -> write.line() == name.line() && name.supplied().endsWith(write.supplied())));
        refuseOutside(reads, "reads", "read standard input instead, or use a plain name such as \"input.txt\"");
        refuseOutside(writes, "writes", "print to standard output instead, or use a plain name such as \"output.txt\"");
        reads.forEach(name ->
                listener.note(about(name, "reads", ", so each day is put in that file" + USE_STANDARD_STREAMS)));
        writes.stream()
                .filter(name -> answerFiles.contains(name.supplied()))
                .forEach(name -> listener.note(
                        about(name, "writes", ", so the answer is taken from that file" + USE_STANDARD_STREAMS)));
    }

    private void refuseOutside(List<SourcePaths.Name> names, String verb, String remedy) throws CheckStopped {
        for (SourcePaths.Name name : names) {
            if (name.isOutside()) {
                throw new CheckStopped(about(name, verb, ", which is outside its own folder; " + remedy));
            }
        }
    }

    private String about(SourcePaths.Name name, String verb, String rest) {
        return source.at(name.line(), "your program " + verb + " \"" + Excerpt.inline(name.written()) + '"' + rest)
                .inFull();
    }
}
