package garage.ui.document;

import static garage.ui.text.Messages.text;

import garage.input.Input;
import garage.input.InputError;
import garage.input.SourceText;
import garage.input.strict.StrictText;
import garage.ui.jobs.Job;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notification;
import garage.ui.jobs.Notifications;
import java.io.IOException;
import java.util.Optional;

/** Changes to the open text. None of them makes an editable text too large to edit. */
public final class DocumentEditor {
    private final OpenDocument openDocument;
    private final DocumentLoader loader;
    private final Jobs jobs;
    private final Notifications notifications;

    public DocumentEditor(OpenDocument openDocument, DocumentLoader loader, Jobs jobs, Notifications notifications) {
        this.openDocument = openDocument;
        this.loader = loader;
        this.jobs = jobs;
        this.notifications = notifications;
    }

    /** The text counts as changed at once; the lot follows when it has been read. */
    public void edit(String text) {
        notifications.clear();
        openDocument.edit(openDocument.document().text().edited(text));
    }

    /** What to put between {@code before} and {@code after}, or nothing if the editor could not hold the result. */
    public Optional<String> admitPaste(String before, String pasted, String after) {
        String fitted = SourceText.withShortLines(SourceText.of(pasted).text());
        if (SourceText.of(before + fitted + after).isEditable()) {
            return Optional.of(fitted);
        }
        notifications.show(new Notification(Notification.Tone.WARNING, text("paste.tooLarge"), text("editor.unchanged"))
                .with(text("paste.open"), () -> loader.paste(pasted)));
        return Optional.empty();
    }

    /** Does nothing if the user types on before it is ready, or if the text has an error. */
    public void tidy() {
        Document source = openDocument.document();
        jobs.start(
                Job.Kind.OPTIONAL,
                text("job.tidying", source.name()),
                job -> tidied(source.text()),
                (Optional<SourceText> tidy) -> {
                    if (tidy.isEmpty()) {
                        notifications.fail(text("tidy.tooLarge"), text("editor.unchanged"));
                    } else if (openDocument.document().text().equals(source.text())) {
                        notifications.clear();
                        openDocument.edit(tidy.get());
                    }
                },
                problem -> notifications.fail(
                        text("tidy.failed"),
                        problem instanceof InputError error
                                ? error.in(source.name())
                                : Notifications.describe(problem)));
    }

    private static Optional<SourceText> tidied(SourceText source) throws IOException, InputError {
        Input input;
        try {
            input = Input.read(source.reader(source.open()));
        } catch (InputError error) {
            input = error.unfinished().orElseThrow(() -> error);
        }
        return Optional.of(SourceText.of(
                        StrictText.of(input.days(), input.revenues().numbered())))
                .filter(tidy -> tidy.isEditable() || !source.isEditable());
    }
}
