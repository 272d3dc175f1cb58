package garage.ui.document;

import static garage.ui.text.Messages.text;

import garage.export.RevenueText;
import garage.input.AnswerFiles;
import garage.input.Input;
import garage.input.InputError;
import garage.input.SourceText;
import garage.input.StoredAnswer;
import garage.simulation.Timeline;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;

/** What a valid or unfinished document holds, with one of its days worked through. */
public record ParsedDocument(Input input, int day, Timeline timeline, Optional<AnswerFile> answer) {
    /** How the answer file beside the input compares with the revenue. */
    public record AnswerFile(String name, Optional<StoredAnswer.Difference> difference) {}

    /** {@code day} is lowered to the last one if the document has fewer; {@code progress} hears of bytes read. */
    public static ParsedDocument read(Document document, int day, LongConsumer progress)
            throws IOException, InputError {
        Input input;
        try {
            input = inputOf(document.text(), progress);
        } catch (InputError error) {
            throw error.unfinished().isEmpty() && ProgramText.is(document.text())
                    ? new InputError(1, text("open.program"))
                    : error;
        }
        int shown = Math.min(day, input.days().size());
        return new ParsedDocument(input, shown, new Timeline(input.days().get(shown - 1)), answer(document, input));
    }

    static ParsedDocument unfinished(Input input) {
        return new ParsedDocument(input, 1, new Timeline(input.days().get(0)), Optional.empty());
    }

    public boolean isFinished() {
        return timeline.day().isFinished();
    }

    /** Where the lot goes after an edit of {@code before}: while a day is being written, to the last event that is new. */
    int stepAfterEditOf(ParsedDocument before, int step) {
        int[] old = before.timeline.day().events();
        int[] events = timeline.day().events();
        int same = Arrays.mismatch(old, events);
        if (same < 0 || (isFinished() && before.isFinished())) {
            return step;
        }
        int end = events.length;
        for (int oldEnd = old.length; Math.min(end, oldEnd) > same && events[end - 1] == old[oldEnd - 1]; oldEnd--) {
            end--;
        }
        return end;
    }

    private static Input inputOf(SourceText text, LongConsumer progress) throws IOException, InputError {
        return Input.read(text.reader(new FilterInputStream(text.open()) {
            private long done;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                progress.accept(done);
                int count = super.read(into, offset, length);
                done += count;
                return count;
            }
        }));
    }

    ParsedDocument onDay(int number) {
        return new ParsedDocument(input, number, new Timeline(input.days().get(number - 1)), answer);
    }

    ParsedDocument with(Optional<AnswerFile> newAnswer) {
        return new ParsedDocument(input, day, timeline, newAnswer);
    }

    /** Of several answer files, one that differs comes first. */
    static Optional<AnswerFile> answer(Document document, Input input) {
        if (document.file().isEmpty()) {
            return Optional.empty();
        }
        Path file = document.file().get();
        List<AnswerFile> answers = AnswerFiles.of(file).stream()
                .flatMap(answer -> compare(answer, file, input).stream())
                .toList();
        return answers.stream()
                .filter(answer -> answer.difference().isPresent())
                .findFirst()
                .or(() -> answers.stream().findFirst());
    }

    private static Optional<AnswerFile> compare(Path answer, Path file, Input input) {
        boolean isBeside = Objects.equals(answer.getParent(), file.getParent());
        String name = answer.subpath(answer.getNameCount() - (isBeside ? 1 : 2), answer.getNameCount())
                .toString();
        try (InputStream in = Files.newInputStream(answer)) {
            return Optional.of(new AnswerFile(name, new StoredAnswer(in).compare(RevenueText.of(input.revenues()))));
        } catch (IOException e) {
            // An answer file that cannot be read must not keep its input from opening.
            return Optional.empty();
        }
    }

    /** Typing a comment should not disturb the lot. */
    ParsedDocument keepingTimelineOf(ParsedDocument before) {
        return timeline.day().equals(before.timeline.day())
                ? new ParsedDocument(input, day, before.timeline, answer)
                : this;
    }
}
