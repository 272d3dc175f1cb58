package garage.check.source;

import garage.check.compile.Language;
import garage.check.source.NamedFile.Content;
import garage.check.trial.Probe;
import garage.check.trial.Run;
import garage.system.OrdinaryFile;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the files that a program needs. It tries these in order, and stops as soon as the program understands a probe:
 * the real folders and code that it names; nothing at all; the likely guesses; the unlikely ones too; copies of the user's files.
 */
record FileHabitSearch(SourceProgram program, FileGuesses guesses, Duration limit) {
    /** Each round also supplies the file whose absence the program last complained of. */
    private static final int MOST_ROUNDS = 5;

    /** Of the real files, this many from each end of the list are tried as the input. */
    private static final int REAL_FILES_AN_END = 6;

    static FileHabits run(SourceProgram program, Duration timeLimit) throws IOException, InterruptedException {
        FileGuesses guesses = new FileGuesses(program.source());
        FileHabitSearch search = new FileHabitSearch(
                program, guesses, Probe.timeLimits(timeLimit).get(0));
        FileHabits found = search.addGuesses(search.start());
        // The time-out may be that of a slow moment, or of the short first try.
        // It matters only if there are files to tell apart.
        if (found.timesOut() && !(timeLimit.equals(search.limit) ? found.read() : found.supplied()).isEmpty()) {
            search = new FileHabitSearch(program, guesses, timeLimit);
            found = search.addGuesses(search.start());
        }
        found = search.firstUnderstood(found, withTheUsersContents(found.supplied()));
        return new ReadFileSearch(program, search.limit, timeLimit).narrow(found);
    }

    private FileHabits start() throws IOException, InterruptedException {
        FileHabits byHand = probe(guesses.surroundings());
        // A program may take a folder of the user's as the sign that it is not on a judge.
        return byHand.supplied().isEmpty() ? byHand : firstUnderstood(byHand, List.of(List.of()));
    }

    /** Only the guesses whose arrival changes what the program does may be read. */
    private FileHabits addGuesses(FileHabits start) throws IOException, InterruptedException {
        FileHabits found = start;
        for (int round = 1; round <= MOST_ROUNDS && !found.isUnderstood(); round++) {
            List<NamedFile> guessed = new ArrayList<>(guesses.likely());
            missingFile(found).ifPresent(guessed::add);
            if (round > 1) {
                guessed.addAll(guesses.unlikely());
            }
            List<NamedFile> fresh = notAmong(found.supplied(), guessed);
            if (!fresh.isEmpty()) {
                FileHabits next = probe(both(found.supplied(), fresh));
                found = next.reading(next.behavesLike(found) ? found.read() : both(found.read(), fresh));
            }
        }
        return found;
    }

    /** A name that the program puts together as it runs shows only in its complaint. */
    private Optional<NamedFile> missingFile(FileHabits found) {
        Language language = program.source().language;
        int line = language.lineIn(found.errors(), program.build()).orElse(0);
        return language.missingFileIn(found.errors()).map(file -> guesses.nameOf(file, line));
    }

    private static List<NamedFile> notAmong(List<NamedFile> supplied, List<NamedFile> guessed) {
        Set<File> taken = new HashSet<>(supplied.stream().map(NamedFile::place).toList());
        return guessed.stream().filter(guess -> taken.add(guess.place())).toList();
    }

    private static List<NamedFile> both(List<NamedFile> some, List<NamedFile> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }

    /**
     * A real file may hold something other than a test, such as a table. All are copied, and then all but one. A program
     * cannot answer a probe from an old test, so a copy of that is never kept.
     */
    private static List<List<NamedFile>> withTheUsersContents(List<NamedFile> supplied) {
        List<NamedFile> real = supplied.stream()
                .filter(file -> file.content() == Content.TEST && OrdinaryFile.isAt(file.real()))
                .filter(file -> file.real().length() <= Run.MOST_OUTPUT_BYTES)
                .toList();
        Stream<List<NamedFile>> allButOne = IntStream.range(0, real.size())
                .filter(index -> index < REAL_FILES_AN_END || index >= real.size() - REAL_FILES_AN_END)
                .mapToObj(real::get)
                .map(test -> real.stream().filter(file -> !file.equals(test)).toList());
        return Stream.concat(Stream.of(real), allButOne)
                .filter(copied -> !copied.isEmpty())
                .map(copied -> NamedFile.changed(supplied, copied, file -> file.holding(Content.COPY)))
                .toList();
    }

    private FileHabits firstUnderstood(FileHabits found, List<List<NamedFile>> choices)
            throws IOException, InterruptedException {
        if (found.isUnderstood()) {
            return found;
        }
        for (List<NamedFile> files : choices) {
            FileHabits tried = probe(files);
            if (tried.isUnderstood()) {
                return tried.reading(files.stream()
                        .filter(file -> file.content() == Content.TEST)
                        .toList());
            }
        }
        return found;
    }

    private FileHabits probe(List<NamedFile> files) throws IOException, InterruptedException {
        return program.probe(files, List.of(Probe.values()), limit);
    }
}
