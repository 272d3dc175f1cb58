package garage.ui.details;

import garage.ui.view.Theme;
import garage.ui.view.Views;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Scene;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Region;

/** The tabs beside the lot. A page is built when it is first shown, and the panel is as wide as that page needs. */
public final class SidePanelController {
    /** The text size of rows against the window's, as the stylesheet sets it. */
    static final double TEXT_SCALE = 0.93;

    private static final double LEAST_EMS = 21;
    private static final double LARGEST_SHARE = 0.45;

    private final SidePanel panel;
    private final Views views;
    private final Theme theme;

    @FXML
    private TabPane tabs;

    public SidePanelController(SidePanel panel, Views views, Theme theme) {
        this.panel = panel;
        this.views = views;
        this.theme = theme;
    }

    @FXML
    private void initialize() {
        tabs.visibleProperty().bind(panel.shownProperty());
        tabs.managedProperty().bind(panel.shownProperty());
        panel.pageProperty().subscribe(this::show);
        tabs.getSelectionModel()
                .selectedIndexProperty()
                .subscribe(index -> panel.pageProperty().set(SidePanel.Page.values()[index.intValue()]));
        panel.onOpen(() -> {
            tabs.applyCss();
            tabs.layout();
            page().lookup(".first-stop").requestFocus();
        });
    }

    private void show(SidePanel.Page page) {
        Tab tab = tabs.getTabs().get(page.ordinal());
        if (tab.getContent() == null) {
            tab.setContent(views.load(
                    switch (page) {
                        case EVENTS -> "details/events";
                        case CARS -> "details/cars";
                        case SPACES -> "details/spaces";
                        case INPUT -> "editor/editor";
                    }));
        }
        tabs.getSelectionModel().select(tab);
        DoubleProperty needed = page().prefWidthProperty();
        ObservableValue<Number> windowWidth =
                tabs.sceneProperty().flatMap(Scene::widthProperty).orElse(Double.MAX_VALUE);
        tabs.prefWidthProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.max(
                                LEAST_EMS * theme.emProperty().get(),
                                Math.min(
                                        needed.get(),
                                        LARGEST_SHARE * windowWidth.getValue().doubleValue())),
                        needed,
                        windowWidth,
                        theme.emProperty()));
    }

    private Region page() {
        return (Region) tabs.getSelectionModel().getSelectedItem().getContent();
    }
}
