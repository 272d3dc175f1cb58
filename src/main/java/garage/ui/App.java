package garage.ui;

import garage.input.Sample;
import garage.ui.check.CheckMenuController;
import garage.ui.check.SolutionCheck;
import garage.ui.details.CarsController;
import garage.ui.details.EventsController;
import garage.ui.details.SidePanel;
import garage.ui.details.SidePanelController;
import garage.ui.details.SpacesController;
import garage.ui.details.StoryPopups;
import garage.ui.dialogs.DialogService;
import garage.ui.document.DocumentEditor;
import garage.ui.document.DocumentLoader;
import garage.ui.document.OpenDocument;
import garage.ui.editor.EditorController;
import garage.ui.export.ExportMenuController;
import garage.ui.export.Exports;
import garage.ui.export.PictureExports;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notifications;
import garage.ui.lot.LotController;
import garage.ui.playback.Clock;
import garage.ui.playback.Jumps;
import garage.ui.playback.Playback;
import garage.ui.playback.Player;
import garage.ui.playback.Selection;
import garage.ui.settings.Settings;
import garage.ui.shell.BannersController;
import garage.ui.shell.DayChoiceController;
import garage.ui.shell.FileMenuController;
import garage.ui.shell.HelpController;
import garage.ui.shell.PlaybackKeys;
import garage.ui.shell.StatusController;
import garage.ui.shell.TopBarController;
import garage.ui.shell.ViewMenuController;
import garage.ui.shell.WindowController;
import garage.ui.summary.SummaryController;
import garage.ui.transport.TimelineController;
import garage.ui.transport.TransportController;
import garage.ui.view.Theme;
import garage.ui.view.Views;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** One window's model and panels, wired by hand. */
public final class App {
    final Jobs jobs = new Jobs();
    final Notifications notifications = new Notifications();
    final OpenDocument openDocument = new OpenDocument(Sample.BUSY_DAY);
    final Playback playback = openDocument.playback();
    final Selection selection = new Selection(playback);
    final SidePanel sidePanel = new SidePanel(selection);
    final Settings settings;
    final Player player;
    final DocumentLoader loader;
    final PictureExports pictures;

    private final Stage stage;
    private final Theme theme;
    private final Views views = new Views();

    App(Stage stage, Settings settings, DialogService dialogs, Clock clock) {
        this.stage = stage;
        this.settings = settings;
        theme = new Theme(settings);
        player = new Player(playback, clock, settings.speed);
        DocumentEditor editor = new DocumentEditor(openDocument, jobs, notifications, dialogs, settings);
        loader = new DocumentLoader(
                openDocument, editor, jobs, notifications, settings, () -> sidePanel.open(SidePanel.Page.INPUT));
        Exports exports = new Exports(openDocument, jobs, notifications, dialogs);
        pictures = new PictureExports(playback, player, exports);
        SolutionCheck solutionCheck = new SolutionCheck(loader, jobs, notifications, settings);
        StoryPopups stories = new StoryPopups(playback, player);
        Jumps jumps = new Jumps(playback, player, notifications);

        views.with(WindowController.class, () -> new WindowController(stage, openDocument, loader, editor, views))
                .with(TopBarController.class, () -> new TopBarController(stage, loader, exports, sidePanel, views))
                .with(
                        FileMenuController.class,
                        () -> new FileMenuController(stage, loader, editor, dialogs, settings, notifications))
                .with(ExportMenuController.class, () -> new ExportMenuController(stage, exports, pictures))
                .with(
                        ViewMenuController.class,
                        () -> new ViewMenuController(stage, settings, theme, sidePanel, notifications))
                .with(CheckMenuController.class, () -> new CheckMenuController(stage, solutionCheck, dialogs))
                .with(HelpController.class, HelpController::new)
                .with(BannersController.class, () -> new BannersController(notifications))
                .with(StatusController.class, () -> new StatusController(openDocument, jobs, notifications))
                .with(DayChoiceController.class, () -> new DayChoiceController(openDocument))
                .with(SummaryController.class, () -> new SummaryController(playback))
                .with(
                        LotController.class,
                        () -> new LotController(playback, player, selection, settings, stories, theme))
                .with(TimelineController.class, () -> new TimelineController(playback, player))
                .with(TransportController.class, () -> new TransportController(playback, player, jumps))
                .with(SidePanelController.class, () -> new SidePanelController(sidePanel, views, theme))
                .with(EventsController.class, () -> new EventsController(playback, player, theme))
                .with(CarsController.class, () -> new CarsController(playback, player, selection, stories, theme))
                .with(SpacesController.class, () -> new SpacesController(playback, selection, stories, theme))
                .with(EditorController.class, () -> new EditorController(openDocument, editor, theme));
    }

    void build(double width, double height) {
        Scene scene = new Scene(new Group(), width, height);
        // Stylesheets first: nodes are matched against them on entering the scene, and again at every change.
        theme.dress(scene);
        scene.setRoot(views.load("shell/window"));
        PlaybackKeys.install(scene, player);
        stage.setScene(scene);
        stage.setMinWidth(Theme.LEAST_WIDTH);
        stage.setMinHeight(Theme.LEAST_HEIGHT);
        PlaybackKeys.focusPlayback(scene);
    }
}
