package garage.check.search;

import static java.util.Objects.requireNonNull;

import garage.check.CheckListener;
import garage.check.CheckStopped;
import garage.check.Trial;
import garage.export.FileProblem;
import garage.export.RevenueText;
import garage.input.Input;
import garage.input.InputFault;
import garage.input.StoredAnswer;
import garage.input.Wording;
import garage.simulation.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the {@code .in} files of a folder, and tells of any that is invalid or has a wrong answer stored beside it. */
public final class UsersTests {
    private UsersTests() {}

    public static List<Trial> read(Path folder, CheckListener listener) throws CheckStopped {
        List<Path> files;
        try (Stream<Path> all = Files.walk(folder.resolve("."))) {
            files = all.filter(file ->
                            file.toString().toLowerCase(Locale.ROOT).endsWith(".in") && Files.isRegularFile(file))
                    .map(Path::normalize)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new CheckStopped(folder + ": " + FileProblem.describe(e));
        } catch (UncheckedIOException e) {
            throw new CheckStopped(folder + ": " + FileProblem.describe(requireNonNull(e.getCause())));
        }
        if (files.isEmpty()) {
            throw new CheckStopped(folder + " has no .in files");
        }
        return files.stream().flatMap(file -> readOne(file, listener).stream()).toList();
    }

    private static Optional<Trial> readOne(Path file, CheckListener listener) {
        try {
            Input input = Input.read(file);
            StoredAnswer.beside(file)
                    .ifPresent(stored -> stored.compare(RevenueText.of(input.revenues()))
                            .ifPresent(words -> listener.note(
                                    stored.file() + " disagrees with the rules: it has " + Wording.quote(words.stored())
                                            + ", and they give " + Wording.quote(words.expected()))));
            // A correct solution need not cope with more than the contest asks.
            if (input.days().stream().allMatch(Limits.CONTEST::allow)) {
                return Optional.of(new Trial(input.days(), true, file.toString()));
            }
            listener.note(file + " was skipped: it is past the contest's limits");
        } catch (InputFault fault) {
            listener.note(fault.in(file.toString()) + " (the test was skipped)");
        } catch (IOException e) {
            listener.note(file + " was skipped: " + FileProblem.describe(e));
        }
        return Optional.empty();
    }
}
