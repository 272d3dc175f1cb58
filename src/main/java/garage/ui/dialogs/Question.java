package garage.ui.dialogs;

import static garage.ui.text.Messages.text;

/** What the window may ask. Enter gives the usual answer, which never destroys anything. */
public enum Question {
    UNSAVED_EDITS("ask.unsaved", "ask.unsaved.yes", "ask.unsaved.no", "ask.cancel", Answer.YES),
    CHANGED_ON_DISK("ask.changed", "ask.changed.yes", "ask.changed.no", "ask.cancel", Answer.CANCEL),
    EXPORT_OF_CHANGED("ask.outdated", "ask.outdated.yes", "ask.outdated.no", "ask.cancel", Answer.YES),
    FILE_EXISTS("ask.exists", "ask.exists.yes", "ask.exists.no", "ask.cancel", Answer.CANCEL),
    RUNNING_EXPORT("ask.export", "ask.export.yes", "ask.export.no", "ask.cancel", Answer.YES),
    DRAFT("ask.draft", "ask.draft.yes", "ask.draft.no", "ask.draft.later", Answer.YES);

    private final String key;
    private final String yesKey;
    private final String noKey;
    private final String cancelKey;
    private final Answer usual;

    Question(String key, String yesKey, String noKey, String cancelKey, Answer usual) {
        this.key = key;
        this.yesKey = yesKey;
        this.noKey = noKey;
        this.cancelKey = cancelKey;
        this.usual = usual;
    }

    public String wording(String subject) {
        return text(key, subject);
    }

    /** The words on an answer's button. */
    public String label(Answer answer) {
        return text(
                switch (answer) {
                    case YES -> yesKey;
                    case NO -> noKey;
                    case CANCEL -> cancelKey;
                });
    }

    public Answer usual() {
        return usual;
    }
}
