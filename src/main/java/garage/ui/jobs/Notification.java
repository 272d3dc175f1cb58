package garage.ui.jobs;

import java.util.Optional;

/** A message that stays until it is dismissed, with perhaps one thing to do about it. */
public record Notification(Tone tone, String title, String text, Optional<Remedy> remedy) {
    public enum Tone {
        WARNING,
        FAILURE
    }

    public record Remedy(String label, Runnable action) {}

    public Notification(Tone tone, String title, String text) {
        this(tone, title, text, Optional.empty());
    }

    public Notification with(String label, Runnable action) {
        return new Notification(tone, title, text, Optional.of(new Remedy(label, action)));
    }
}
