package garage.ui.document;

import garage.input.InputFault;
import garage.input.Sample;
import garage.input.SourceText;
import garage.ui.playback.Playback;
import java.io.IOException;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * What is open. While the document's text has a fault, the contents are those of the last valid text, and
 * {@link #faultProperty} says that they are out of date.
 */
public final class OpenDocument {
    private final ReadOnlyObjectWrapper<Document> document = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<ParsedDocument> contents = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Optional<InputFault>> fault = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Playback playback;
    private SourceText lastRead;

    public OpenDocument(Sample first) {
        document.set(Document.of(first));
        try {
            contents.set(ParsedDocument.read(document(), 1, done -> {}));
        } catch (IOException | InputFault e) {
            throw new IllegalStateException("the built-in sample is damaged", e);
        }
        lastRead = document().text();
        playback = new Playback(contents().timeline());
    }

    void set(Document next) {
        document.set(next);
    }

    void show(ParsedDocument next, int step) {
        lastRead = document().text();
        fault.set(Optional.empty());
        contents.set(next);
        if (next.timeline() == playback.timeline()) {
            playback.seek(step);
        } else {
            playback.show(next.timeline(), step);
        }
    }

    void show(InputFault found) {
        fault.set(Optional.of(found));
    }

    /** Looks at the answer file again, after a save or an export may have changed which one it is. */
    public void refreshAnswer() {
        contents.set(
                contents().with(ParsedDocument.answer(document(), contents().input())));
    }

    public void chooseDay(int day) {
        if (day != contents().day()
                && day >= 1
                && day <= contents().input().days().size()) {
            contents.set(contents().onDay(day));
            playback.show(contents().timeline(), 0);
        }
    }

    /** False while the text has a fault, and from an edit until it has been read. */
    public boolean contentsAreCurrent() {
        return lastRead == document().text();
    }

    public Playback playback() {
        return playback;
    }

    public Document document() {
        return document.get();
    }

    public ParsedDocument contents() {
        return contents.get();
    }

    public ReadOnlyObjectProperty<Document> documentProperty() {
        return document.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<ParsedDocument> contentsProperty() {
        return contents.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<InputFault>> faultProperty() {
        return fault.getReadOnlyProperty();
    }
}
