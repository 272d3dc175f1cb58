package garage.check.search;

import garage.check.trial.CheckListener;
import garage.check.trial.CheckStopped;
import garage.check.trial.Trial;
import garage.export.RevenueText;
import garage.input.DayReader;
import garage.input.Input;
import garage.input.InputError;
import garage.simulation.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads a user's own tests for a check, and tells of any that is invalid or has a wrong answer stored with it. */
public final class UsersTests {
    /** A day of more cars would be skipped anyway, and is refused before it fills the memory. */
    private static final Limits FEW_CARS =
            new Limits(Limits.GARAGE.spaces(), Limits.CONTEST.cars(), Limits.GARAGE.rate(), Limits.GARAGE.weight());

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

    private Optional<Trial> readOne(String name) {
        try {
            Input input = files.read(name, in -> Input.read(new DayReader(in, FEW_CARS)));
            files.answersOf(name).forEach(answer -> compare(answer, input));
            // A correct solution need not cope with more than the contest asks.
            if (input.days().stream().allMatch(Limits.CONTEST::allow)) {
                return Optional.of(new Trial(input.days(), true, files.shown(name)));
            }
            listener.note(files.shown(name) + " was skipped: it is above the contest's limits");
        } catch (InputError error) {
            listener.note(error.in(files.shown(name)) + " (the test was skipped)");
        } catch (IOException e) {
            files.cannotRead(listener, name, e);
        }
        return Optional.empty();
    }

    private void compare(String answer, Input input) {
        try {
            files.compare(answer, RevenueText.of(input.revenues())).ifPresent(listener::note);
        } catch (IOException e) {
            files.cannotRead(listener, answer, e);
        }
    }
}
