package garage.ui.details;

import garage.simulation.Attendant;
import garage.ui.playback.Selection;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Which page the side panel is on, and whether it shows. */
public final class SidePanel {
    public enum Page {
        EVENTS,
        CARS,
        SPACES,
        INPUT
    }

    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.EVENTS);
    private final BooleanProperty shown = new SimpleBooleanProperty(true);
    private Runnable focus = () -> {};

    public SidePanel(Selection selection) {
        selection.carProperty().subscribe(car -> follow(car, Page.CARS));
        selection.spaceProperty().subscribe(space -> follow(space, Page.SPACES));
    }

    private void follow(Number selected, Page table) {
        // Someone who is editing keeps their place.
        if (selected.intValue() != Attendant.NONE && page.get() != Page.INPUT) {
            page.set(table);
        }
    }

    /** Shows a page and gives it the keyboard. */
    public void open(Page wanted) {
        shown.set(true);
        page.set(wanted);
        focus.run();
    }

    public void onOpen(Runnable action) {
        focus = action;
    }

    public ObjectProperty<Page> pageProperty() {
        return page;
    }

    public BooleanProperty shownProperty() {
        return shown;
    }
}
