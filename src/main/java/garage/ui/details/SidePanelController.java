package garage.ui.details;

import static garage.ui.text.Messages.text;

import garage.ui.playback.Horizon;
import garage.ui.playback.Playback;
import garage.ui.settings.Settings;
import garage.ui.view.Theme;
import garage.ui.view.Views;
import java.util.EnumMap;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/**
 * The tabs beside the lot. A page is built when it is first shown. The panel is as wide as that page likes, or as the user
 * has dragged it, but never so narrow that the page is cut or so wide that the lot is.
 */
public final class SidePanelController {
    /** The text size of rows against the window's, as the stylesheet sets it. */
    static final double TEXT_SCALE = 0.93;

    private static final double LEAST_EMS = 21;
    private static final double TAB_EMS = 4.9;
    private static final double LEAST_LOT_EMS = 35;

    private final SidePanel panel;
    private final ObservableValue<Boolean> hidesFuture;
    private final Views views;
    private final Map<SidePanel.Page, Tab> tabsByPage = new EnumMap<>(SidePanel.Page.class);
    private final Map<SidePanel.Page, FXMLLoader> loaded = new EnumMap<>(SidePanel.Page.class);
    private final Theme theme;
    private final Settings settings;
    private final DoubleProperty chosenWidth = new SimpleDoubleProperty();

    @FXML
    private Pane frame;

    @FXML
    private TabPane tabs;

    public SidePanelController(SidePanel panel, Playback playback, Views views, Theme theme, Settings settings) {
        hidesFuture = playback.horizonProperty().map(Horizon::hidesFuture);
        this.panel = panel;
        this.views = views;
        this.theme = theme;
        this.settings = settings;
    }

    @FXML
    private void initialize() {
        chosenWidth.set(settings.panelWidth.get());
        frame.visibleProperty().bind(panel.shownProperty());
        frame.managedProperty().bind(panel.shownProperty());
        addTabs();
        panel.pages().subscribe(this::addTabs);
        panel.pageProperty().subscribe(this::show);
        panel.onOpen(page -> load(page).<PageController>getController().takeFocus());
        tabs.getSelectionModel()
                .selectedItemProperty()
                .subscribe(tab -> panel.pageProperty().set((SidePanel.Page) tab.getUserData()));
    }

    private void addTabs() {
        panel.pages().forEach(this::tabOf);
    }

    private Tab tabOf(SidePanel.Page page) {
        return tabsByPage.computeIfAbsent(page, first -> {
            Tab tab = new Tab(page.title());
            tab.setUserData(page);
            tabs.getTabs().add(tab);
            return tab;
        });
    }

    private FXMLLoader load(SidePanel.Page page) {
        return loaded.computeIfAbsent(page, first -> views.read(page.view));
    }

    private void show(SidePanel.Page page) {
        Tab tab = tabOf(page);
        Region content = load(page).getRoot();
        if (tab.getContent() == null) {
            tab.setContent(page.showsWholeDay() ? hideable(content) : content);
        }
        tabs.getSelectionModel().select(tab);
        ObservableValue<Number> windowWidth =
                tabs.sceneProperty().flatMap(Scene::widthProperty).orElse(Double.MAX_VALUE);
        tabs.prefWidthProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> width(
                                page,
                                content.getPrefWidth(),
                                windowWidth.getValue().doubleValue()),
                        content.prefWidthProperty(),
                        tabs.getTabs(),
                        chosenWidth,
                        windowWidth,
                        theme.emProperty()));
    }

    private Node hideable(Region content) {
        Label cover = new Label(text("future.hidden"));
        cover.visibleProperty().bind(hidesFuture);
        content.visibleProperty().bind(cover.visibleProperty().not());
        return new StackPane(content, cover);
    }

    private double width(SidePanel.Page page, double liked, double window) {
        double em = theme.emProperty().get();
        // The editor wraps its lines, and the lists and tables do not.
        boolean mayBeNarrower = page == SidePanel.Page.INPUT && chosenWidth.get() > 0;
        double wanted = Math.max(chosenWidth.get(), mayBeNarrower ? 0 : liked);
        return Math.max(
                Math.max(LEAST_EMS, TAB_EMS * tabs.getTabs().size()) * em,
                Math.min(wanted, window - LEAST_LOT_EMS * em));
    }

    @FXML
    private void drag(MouseEvent event) {
        chosenWidth.set(Math.max(1, frame.getScene().getWidth() - event.getSceneX()));
    }

    /** A double click gives each page its own width again. */
    @FXML
    private void release(MouseEvent event) {
        if (event.getClickCount() == 2) {
            chosenWidth.set(0);
        }
        settings.panelWidth.set((int) chosenWidth.get());
    }
}
