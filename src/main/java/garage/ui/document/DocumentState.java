package garage.ui.document;

import static garage.ui.text.Messages.text;

import garage.input.Input;
import garage.input.InputError;
import garage.input.SourceText;
import garage.input.strict.StrictText;
import garage.simulation.Day;
import garage.ui.jobs.Job;
import garage.ui.playback.Narration;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The open text and what is known about it. Only a valid state has a result to export. */
public sealed interface DocumentState {
    Document document();

    /** What the lot shows: the text's own days or, if it has an error or is being read, the last that could be shown. */
    ParsedDocument shown();

    DocumentState with(Document document, ParsedDocument shown);

    /** {@code day} is lowered to the last one if the text has fewer; {@code before} is what an invalid text goes on showing. */
    static DocumentState read(Document document, int day, ParsedDocument before, Job job) throws IOException {
        try {
            return new Valid(
                    document,
                    ParsedDocument.read(
                            document,
                            day,
                            done -> job.report(done, document.text().size())));
        } catch (InputError error) {
            return error.unfinished()
                    .<DocumentState>map(input ->
                            new Unfinished(document, ParsedDocument.unfinished(input), error.line(), error.reason()))
                    .orElseGet(() -> new Invalid(document, before, error.line(), error.reason()));
        }
    }

    /** Why the text has no revenue, unless it is valid. */
    default Optional<String> whyNoRevenue() {
        if (this instanceof Invalid invalid) {
            return Optional.of(invalid.error());
        }
        if (this instanceof Unfinished) {
            return Optional.of(Narration.whyNoRevenue(shown().timeline().day()));
        }
        return this instanceof BeingRead ? Optional.of(text("export.unread")) : Optional.empty();
    }

    record BeingRead(Document document, ParsedDocument shown) implements DocumentState {
        @Override
        public DocumentState with(Document other, ParsedDocument otherShown) {
            return new BeingRead(other, otherShown);
        }
    }

    record Valid(Document document, ParsedDocument shown) implements DocumentState {
        @Override
        public DocumentState with(Document other, ParsedDocument otherShown) {
            return new Valid(other, otherShown);
        }
    }

    /** Its events stop early, and nothing else is wrong. Outside the editor that is an error, with this line and reason. */
    record Unfinished(Document document, ParsedDocument shown, int line, String reason) implements DocumentState {
        /** Small, with round values and no events. */
        static Unfinished newDay() {
            Day day = new Day(new int[] {5, 2}, new int[] {100, 500, 1000, 2000}, new int[0]);
            return new Unfinished(
                    Document.ours(text("name.new"), SourceText.of(StrictText.of(day))),
                    ParsedDocument.unfinished(Input.unfinished(day, false, List.of())),
                    1,
                    "");
        }

        @Override
        public DocumentState with(Document other, ParsedDocument otherShown) {
            return new Unfinished(other, otherShown, line, reason);
        }
    }

    record Invalid(Document document, ParsedDocument shown, int line, String reason) implements DocumentState {
        public String error() {
            return text("line.of", document.name(), line, reason);
        }

        boolean canBeEdited() {
            // Size first: finding out whether 64 MiB is text would hold up the window.
            return document.text().isEditable() && document.text().isText();
        }

        @Override
        public DocumentState with(Document other, ParsedDocument otherShown) {
            return new Invalid(other, otherShown, line, reason);
        }
    }
}
