package garage.ui.shell;

import static garage.ui.text.Messages.text;

import garage.ui.jobs.Notifications;
import garage.ui.settings.Settings;
import garage.ui.view.Theme;

/** Changes the size of the window's text, for the menu and for the keys, and says what it is now. */
public record TextSize(Settings settings, Theme theme, Notifications notifications) {
    void shift(int by) {
        boolean changed = theme.shiftTextSize(by);
        notifications.say(changed || by < 0 ? text("view.size", settings.textSize.get()) : text("view.size.noRoom"));
    }

    void reset() {
        settings.textSize.set(Settings.USUAL_TEXT_SIZE);
        notifications.say(text("view.size", Settings.USUAL_TEXT_SIZE));
    }
}
