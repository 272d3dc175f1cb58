package garage.ui;

import garage.input.Sample;
import garage.ui.details.CarsController;
import garage.ui.details.EventsController;
import garage.ui.details.SidePanelController;
import garage.ui.details.SpacesController;
import garage.ui.editor.EditorController;
import garage.ui.lot.LotController;
import garage.ui.model.Checking;
import garage.ui.model.Clock;
import garage.ui.model.Dialogs;
import garage.ui.model.Editing;
import garage.ui.model.Exports;
import garage.ui.model.Jobs;
import garage.ui.model.Jumps;
import garage.ui.model.Notes;
import garage.ui.model.Opening;
import garage.ui.model.Playback;
import garage.ui.model.Player;
import garage.ui.model.Selection;
import garage.ui.model.Settings;
import garage.ui.model.SidePanel;
import garage.ui.model.Workspace;
import garage.ui.picture.Pictures;
import garage.ui.shell.BannersController;
import garage.ui.shell.CheckMenuController;
import garage.ui.shell.DayChoiceController;
import garage.ui.shell.ExportMenuController;
import garage.ui.shell.FileMenuController;
import garage.ui.shell.HelpController;
import garage.ui.shell.Keys;
import garage.ui.shell.StatusController;
import garage.ui.shell.TopBarController;
import garage.ui.shell.ViewMenuController;
import garage.ui.shell.WindowController;
import garage.ui.story.Stories;
import garage.ui.summary.SummaryController;
import garage.ui.transport.TimelineController;
import garage.ui.transport.TransportController;
import garage.ui.view.Look;
import garage.ui.view.Views;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** One window's model and panels, wired by hand. */
public final class App {
    final Jobs jobs = new Jobs();
    final Notes notes = new Notes();
    final Workspace workspace = new Workspace(Sample.BUSY_DAY);
    final Playback playback = workspace.playback();
    final Selection selection = new Selection(playback);
    final SidePanel sidePanel = new SidePanel(selection);
    final Settings settings;
    final Player player;
    final Opening opening;
    final Pictures pictures;

    private final Stage stage;
    private final Look look;
    private final Views views = new Views();

    App(Stage stage, Settings settings, Dialogs dialogs, Clock clock) {
        this.stage = stage;
        this.settings = settings;
        look = new Look(settings);
        player = new Player(playback, clock, settings.speed);
        Editing editing = new Editing(workspace, jobs, notes, dialogs, settings);
        opening = new Opening(workspace, editing, jobs, notes, settings, sidePanel);
        Exports exports = new Exports(workspace, jobs, notes, dialogs);
        pictures = new Pictures(playback, player, exports);
        Checking checking = new Checking(opening, jobs, notes, settings);
        Stories stories = new Stories(playback, player);
        Jumps jumps = new Jumps(playback, player, notes);

        views.with(WindowController.class, () -> new WindowController(stage, workspace, opening, editing, views))
                .with(TopBarController.class, () -> new TopBarController(stage, opening, exports, sidePanel, views))
                .with(
                        FileMenuController.class,
                        () -> new FileMenuController(stage, opening, editing, dialogs, settings, notes))
                .with(ExportMenuController.class, () -> new ExportMenuController(stage, exports, pictures))
                .with(ViewMenuController.class, () -> new ViewMenuController(stage, settings, look, sidePanel, notes))
                .with(CheckMenuController.class, () -> new CheckMenuController(stage, checking, dialogs))
                .with(HelpController.class, HelpController::new)
                .with(BannersController.class, () -> new BannersController(notes))
                .with(StatusController.class, () -> new StatusController(workspace, jobs, notes))
                .with(DayChoiceController.class, () -> new DayChoiceController(workspace))
                .with(SummaryController.class, () -> new SummaryController(playback))
                .with(
                        LotController.class,
                        () -> new LotController(playback, player, selection, settings, stories, look))
                .with(TimelineController.class, () -> new TimelineController(playback, player))
                .with(TransportController.class, () -> new TransportController(playback, player, jumps))
                .with(SidePanelController.class, () -> new SidePanelController(sidePanel, views, look))
                .with(EventsController.class, () -> new EventsController(playback, player, look))
                .with(CarsController.class, () -> new CarsController(playback, player, selection, stories, look))
                .with(SpacesController.class, () -> new SpacesController(playback, selection, stories, look))
                .with(EditorController.class, () -> new EditorController(workspace, editing, look));
    }

    void build(double width, double height) {
        Scene scene = new Scene(new Group(), width, height);
        // Stylesheets first: nodes are matched against them on entering the scene, and again at every change.
        look.dress(scene);
        scene.setRoot(views.load("shell/window"));
        Keys.install(scene, player);
        stage.setScene(scene);
        stage.setMinWidth(Look.LEAST_WIDTH);
        stage.setMinHeight(Look.LEAST_HEIGHT);
        Keys.focusPlayback(scene);
    }
}
