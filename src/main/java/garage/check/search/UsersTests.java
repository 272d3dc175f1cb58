package garage.check.search;

import garage.check.trial.CheckListener;
import garage.check.trial.CheckStopped;
import garage.check.trial.Trial;
import garage.export.FileProblem;
import garage.export.RevenueText;
import garage.input.Input;
import garage.input.InputError;
import garage.input.SourceText;
import garage.simulation.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads a user's own tests for a check, and tells of any that is invalid or has a wrong answer stored with it. */
public final class UsersTests {
    private final TestFiles files;
    private final CheckListener listener;

    private UsersTests(TestFiles files, CheckListener listener) {
        this.files = files;
        this.listener = listener;
    }

    public static List<Trial> read(Path place, CheckListener listener) throws CheckStopped {
        return TestFiles.in(place, listener, files -> new UsersTests(files, listener).readAll());
    }

    private List<Trial> readAll() {
        return files.inputs().stream().flatMap(name -> readOne(name).stream()).toList();
    }

    private SourceText content(String name) throws IOException {
        try (InputStream in = files.open(name)) {
            return SourceText.read(in);
        }
    }

    private Optional<Trial> readOne(String name) {
        try {
            Input input = Input.read(content(name).open());
            files.answersOf(name).forEach(answer -> compare(answer, input));
            // A correct solution need not cope with more than the contest asks.
            if (input.days().stream().allMatch(Limits.CONTEST::allow)) {
                return Optional.of(new Trial(input.days(), true, files.shown(name)));
            }
            listener.note(files.shown(name) + " was skipped: it is above the contest's limits");
        } catch (InputError error) {
            listener.note(error.in(files.shown(name)) + " (the test was skipped)");
        } catch (IOException e) {
            listener.note(files.shown(name) + " was skipped: " + FileProblem.describe(e));
        }
        return Optional.empty();
    }

    private void compare(String answer, Input input) {
        try {
            files.compare(answer, RevenueText.of(input.revenues())).ifPresent(listener::note);
        } catch (IOException e) {
            listener.note(files.shown(answer) + " was not compared: " + FileProblem.describe(e));
        }
    }
}
