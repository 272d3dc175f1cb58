package garage.ui.document;

import static garage.ui.text.Messages.text;

/** The open text and what is known about it. Only a valid state has a result to export. */
public sealed interface DocumentState {
    Document document();

    /** What the lot shows: the text's own days if it is valid, and otherwise those of the last valid text. */
    ParsedDocument shown();

    DocumentState with(Document document, ParsedDocument shown);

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
