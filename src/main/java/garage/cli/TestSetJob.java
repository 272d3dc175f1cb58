package garage.cli;

import garage.check.search.TestFiles;
import garage.input.InputError;
import garage.input.Wording;
import garage.input.strict.StrictCheck;
import garage.simulation.Day;
import garage.simulation.Timeline;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Judges a set of tests and their stored answers, one test at a time, and sums up how strong the set is. */
final class TestSetJob {
    private final Terminal terminal;
    private final TestFiles files;
    private final ProgressLine progress;
    private final SetStrength strength = new SetStrength();
    private final List<String> unanswered = new ArrayList<>();

    private int invalid;
    private int wrong;

    private int unreadable;

    TestSetJob(Terminal terminal, TestFiles files, ProgressLine progress) {
        this.terminal = terminal;
        this.files = files;
        this.progress = progress;
    }

    int run() {
        List<String> tests = files.inputs();
        for (int done = 0; done < tests.size(); done++) {
            progress.progress("Validating: " + done + " of " + tests.size() + " done", done, tests.size());
            judge(tests.get(done));
        }
        progress.erase();
        if (unanswered.size() < tests.size()) {
            files.tell(progress, "without an answer, though other tests have one", unanswered);
        }
        int exit = unreadable + files.unreadableFolders() > 0
                ? Terminal.STOPPED
                : invalid + wrong > 0 ? Terminal.REJECTED : Terminal.SUCCESS;
        return Math.max(exit, terminal.print(counts(tests.size()) + strength.summary()));
    }

    private void judge(String test) {
        List<String> answers = files.answersOf(test);
        if (answers.isEmpty()) {
            unanswered.add(test);
        }
        read(test).ifPresent(day -> {
            Timeline timeline = new Timeline(day);
            strength.add(timeline);
            List<String> differences = answers.stream()
                    .flatMap(answer -> compare(answer, timeline.finalRevenue()).stream())
                    .toList();
            differences.forEach(this::tell);
            wrong += differences.isEmpty() ? 0 : 1;
        });
    }

    private Optional<Day> read(String test) {
        try {
            return Optional.of(files.read(test, StrictCheck::check));
        } catch (InputError error) {
            invalid++;
            tell(error.in(files.shown(test)));
        } catch (IOException e) {
            cannotRead(test, e);
        }
        return Optional.empty();
    }

    private Optional<String> compare(String answer, long revenue) {
        try {
            return files.compare(answer, Long.toString(revenue));
        } catch (IOException e) {
            cannotRead(answer, e);
            return Optional.empty();
        }
    }

    private void cannotRead(String name, IOException problem) {
        unreadable++;
        tell(InputJob.cannotRead(files.shown(name), problem));
    }

    private void tell(String problem) {
        progress.erase();
        terminal.err().println(problem);
    }

    private String counts(int tests) {
        return Wording.count(tests, "test") + ": " + Wording.grouped(invalid) + " invalid, " + Wording.grouped(wrong)
                + " with a wrong answer, " + Wording.grouped(unanswered.size()) + " without an answer.\n"
                + (unreadable == 0 ? "" : Wording.count(unreadable, "file") + " could not be read.\n")
                + (files.unreadableFolders() == 0
                        ? ""
                        : Wording.count(files.unreadableFolders(), "folder") + " could not be read.\n");
    }
}
