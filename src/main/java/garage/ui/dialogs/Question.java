package garage.ui.dialogs;

import static garage.ui.text.Messages.text;

/** What the window may ask. Enter gives the usual answer, which never destroys anything. */
public enum Question {
    UNSAVED_EDITS("ask.unsaved", Answer.YES),
    CHANGED_ON_DISK("ask.changed", Answer.CANCEL),
    EXPORT_OF_CHANGED("ask.outdated", Answer.YES),
    FILE_EXISTS("ask.exists", Answer.CANCEL),
    RUNNING_EXPORT("ask.export", Answer.YES),
    DRAFT("ask.draft", Answer.YES);

    private final String key;
    private final Answer usual;

    Question(String key, Answer usual) {
        this.key = key;
        this.usual = usual;
    }

    public String wording(String subject) {
        return text(key, subject).lines().findFirst().orElseThrow();
    }

    /** The words on an answer's button. The message has them on the line after the question. */
    public String label(Answer answer) {
        return text(key, "").lines().toList().get(1).split("\\|", -1)[answer.ordinal()];
    }

    public Answer usual() {
        return usual;
    }
}
