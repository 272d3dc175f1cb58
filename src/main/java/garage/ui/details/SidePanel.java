package garage.ui.details;

import garage.simulation.Attendant;
import garage.ui.playback.Selection;
import garage.ui.view.KeyboardFocus;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Which page the side panel is on, and whether it shows. */
public final class SidePanel {
    public enum Page {
        EVENTS("details/events", KeyboardFocus.Place.EVENTS),
        CARS("details/cars", KeyboardFocus.Place.CARS),
        SPACES("details/spaces", KeyboardFocus.Place.SPACES),
        INPUT("editor/editor", KeyboardFocus.Place.INPUT),
        /** Its tab is there only once it has been shown. */
        CHECK("check/check-page", KeyboardFocus.Place.CHECK);

        final String view;
        private final KeyboardFocus.Place place;

        Page(String view, KeyboardFocus.Place place) {
            this.view = view;
            this.place = place;
        }

        /** Whether it is of no use without the later events. */
        boolean showsWholeDay() {
            return this == INPUT || this == CHECK;
        }
    }

    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.EVENTS);
    private final BooleanProperty shown = new SimpleBooleanProperty(true);
    private final KeyboardFocus focus;

    public SidePanel(Selection selection, KeyboardFocus focus) {
        this.focus = focus;
        selection.carProperty().subscribe(car -> follow(car, Page.CARS));
        selection.spaceProperty().subscribe(space -> follow(space, Page.SPACES));
    }

    private void follow(Number selected, Page table) {
        // Someone who is editing, or reading a verdict, keeps their place.
        if (selected.intValue() != Attendant.NONE && !page.get().showsWholeDay()) {
            page.set(table);
        }
    }

    public void show(Page wanted) {
        shown.set(true);
        page.set(wanted);
    }

    /** Shows a page and gives it the keyboard. */
    public void open(Page wanted) {
        show(wanted);
        focus.moveTo(wanted.place);
    }

    public ObjectProperty<Page> pageProperty() {
        return page;
    }

    public BooleanProperty shownProperty() {
        return shown;
    }
}
