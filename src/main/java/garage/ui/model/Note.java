package garage.ui.model;

import java.util.Optional;

/** A message that stays until it is dismissed, with perhaps one thing to do about it. */
public record Note(Tone tone, String title, String text, Optional<Remedy> remedy) {
    public enum Tone {
        SUCCESS,
        WARNING,
        FAILURE
    }

    public record Remedy(String label, Runnable action) {}

    public Note(Tone tone, String title, String text) {
        this(tone, title, text, Optional.empty());
    }

    public Note with(String label, Runnable action) {
        return new Note(tone, title, text, Optional.of(new Remedy(label, action)));
    }
}
