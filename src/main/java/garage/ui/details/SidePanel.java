package garage.ui.details;

import static garage.ui.text.Messages.text;

import garage.simulation.Attendant;
import garage.ui.playback.Selection;
import java.util.Arrays;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Which pages the side panel has, which one it is on, and whether it shows. */
public final class SidePanel {
    /** This one list builds the tabs and their menu items. A view's controller is a {@link PageController}. */
    public enum Page {
        EVENTS("tab.events", "details/events", "Shortcut+1", Kind.FOLLOWS_PLAYBACK),
        CARS("tab.cars", "details/cars", "Shortcut+2", Kind.FOLLOWS_PLAYBACK),
        SPACES("tab.spaces", "details/spaces", "Shortcut+3", Kind.FOLLOWS_PLAYBACK),
        INPUT("tab.input", "editor/editor", "Shortcut+4", Kind.WHOLE_DAY),
        CHECK("tab.check", "check/check-page", "Shortcut+5", Kind.RESULT);

        private enum Kind {
            FOLLOWS_PLAYBACK,
            /** Of no use without the later events. */
            WHOLE_DAY,
            /** The same, and its tab is there only once it has something to show. */
            RESULT
        }

        public final String shortcut;
        final String view;
        private final String titleKey;
        private final Kind kind;

        Page(String titleKey, String view, String shortcut, Kind kind) {
            this.titleKey = titleKey;
            this.view = view;
            this.shortcut = shortcut;
            this.kind = kind;
        }

        public String title() {
            return text(titleKey);
        }

        boolean showsWholeDay() {
            return kind != Kind.FOLLOWS_PLAYBACK;
        }
    }

    private final ObservableList<Page> pages = FXCollections.observableArrayList(Arrays.stream(Page.values())
            .filter(each -> each.kind != Page.Kind.RESULT)
            .toList());
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.EVENTS);
    private final BooleanProperty shown = new SimpleBooleanProperty(true);
    private Consumer<Page> giveKeyboard = opened -> {};

    public SidePanel(Selection selection) {
        selection.carProperty().subscribe(car -> follow(car, Page.CARS));
        selection.spaceProperty().subscribe(space -> follow(space, Page.SPACES));
    }

    private void follow(Number selected, Page table) {
        // Someone who is editing, or reading a verdict, keeps their place.
        if (selected.intValue() != Attendant.NONE && !page.get().showsWholeDay()) {
            page.set(table);
        }
    }

    /** Gives a page its tab, without turning to it. */
    public void add(Page wanted) {
        if (!pages.contains(wanted)) {
            pages.add(wanted);
        }
    }

    public void show(Page wanted) {
        add(wanted);
        shown.set(true);
        page.set(wanted);
    }

    /** Shows a page and gives it the keyboard. */
    public void open(Page wanted) {
        show(wanted);
        giveKeyboard.accept(wanted);
    }

    void onOpen(Consumer<Page> action) {
        giveKeyboard = action;
    }

    /** Those that have a tab. Do not change the list. */
    public ObservableList<Page> pages() {
        return pages;
    }

    public ObjectProperty<Page> pageProperty() {
        return page;
    }

    public BooleanProperty shownProperty() {
        return shown;
    }
}
