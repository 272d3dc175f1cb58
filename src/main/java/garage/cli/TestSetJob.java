package garage.cli;

import garage.check.diagnosis.MissedMistakes;
import garage.check.search.TestFiles;
import garage.input.InputError;
import garage.input.InputFile;
import garage.input.SourceText;
import garage.input.StoredAnswer;
import garage.input.Wording;
import garage.input.strict.StrictCheck;
import garage.simulation.Day;
import garage.simulation.Timeline;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Judges a set of tests and their stored answers, one test at a time, and sums up how strong the set is. */
final class TestSetJob {
    private final Terminal terminal;
    private final TestFiles files;
    private final ProgressLine progress;
    private final MissedMistakes missed = new MissedMistakes();
    private int valid;
    private int invalid;
    private int wrong;
    private int unanswered;
    private int unreadable;
    private int withoutQueue;
    private int mostSpaces;
    private int mostCars;

    TestSetJob(Terminal terminal, TestFiles files) {
        this.terminal = terminal;
        this.files = files;
        progress = new ProgressLine(terminal.err());
    }

    int run() {
        List<String> tests = files.inputs();
        for (int done = 0; done < tests.size(); done++) {
            progress.progress("Validating: " + done + " of " + tests.size() + " done", done, tests.size());
            judge(tests.get(done));
        }
        progress.erase();
        int exit = unreadable > 0 ? Terminal.STOPPED : invalid + wrong > 0 ? Terminal.REJECTED : Terminal.SUCCESS;
        return Math.max(exit, terminal.print(counts(tests.size()) + (valid == 0 ? "" : strength())));
    }

    private void judge(String test) {
        List<String> answers = files.answersOf(test);
        unanswered += answers.isEmpty() ? 1 : 0;
        read(test).ifPresent(day -> {
            Timeline timeline = new Timeline(day);
            valid++;
            withoutQueue += timeline.longestQueueStep() == 0 ? 1 : 0;
            mostSpaces = Math.max(mostSpaces, day.spaces());
            mostCars = Math.max(mostCars, day.cars());
            missed.tryOn(day, timeline.finalRevenue());
            List<String> differences = answers.stream()
                    .flatMap(answer -> compare(answer, timeline.finalRevenue()).stream())
                    .toList();
            differences.forEach(this::tell);
            wrong += differences.isEmpty() ? 0 : 1;
        });
    }

    private Optional<Day> read(String test) {
        try (InputStream in = files.open(test)) {
            if (files.statedSize(test) > InputFile.MAX_BYTES) {
                throw new InputError(1, "it is " + InputFile.TOO_LARGE);
            }
            return Optional.of(StrictCheck.check(in));
        } catch (InputError error) {
            invalid++;
            tell(error.in(files.shown(test)));
        } catch (IOException e) {
            cannotRead(test, e);
        }
        return Optional.empty();
    }

    private Optional<String> compare(String answer, long revenue) {
        try (InputStream in = files.open(answer)) {
            refuseIfTooLarge(files.statedSize(answer));
            SourceText text = SourceText.read(in);
            refuseIfTooLarge(text.size());
            return new StoredAnswer(answer, text.text())
                    .compare(Long.toString(revenue))
                    .map(words -> words.in(files.shown(answer)));
        } catch (IOException e) {
            cannotRead(answer, e);
            return Optional.empty();
        }
    }

    private static void refuseIfTooLarge(long size) throws IOException {
        if (size > InputFile.MAX_BYTES) {
            throw new IOException("it is " + InputFile.TOO_LARGE);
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
                + " with a wrong answer, " + Wording.grouped(unanswered) + " without an answer.\n"
                + (unreadable == 0 ? "" : Wording.count(unreadable, "file") + " could not be read.\n");
    }

    private String strength() {
        List<String> mistakes = missed.descriptions();
        return "Nobody waits in " + Wording.grouped(withoutQueue) + " of the " + Wording.count(valid, "valid test")
                + " (the statement's 40-point group).\n"
                + "The largest numbers are " + Wording.count(mostSpaces, "space") + " and "
                + Wording.count(mostCars, "car") + ".\n"
                + "The valid tests catch " + (MissedMistakes.known() - mistakes.size()) + " of the "
                + MissedMistakes.known() + " known mistakes."
                + (mistakes.isEmpty() ? "\n" : " They can miss a program that:\n")
                + mistakes.stream().map(mistake -> "- " + mistake + "\n").collect(Collectors.joining());
    }
}
