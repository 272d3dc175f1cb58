package garage.ui;

import static garage.ui.text.Messages.text;

import garage.generate.DayGenerator;
import garage.input.Sample;
import garage.ui.check.CheckFormController;
import garage.ui.check.CheckMenuController;
import garage.ui.check.CheckModel;
import garage.ui.check.CheckPageController;
import garage.ui.details.CarsController;
import garage.ui.details.EventsController;
import garage.ui.details.SidePanel;
import garage.ui.details.SidePanelController;
import garage.ui.details.SpacesController;
import garage.ui.details.StoryPopups;
import garage.ui.dialogs.DialogService;
import garage.ui.dialogs.Dialogs;
import garage.ui.dialogs.Forms;
import garage.ui.document.DocumentEditor;
import garage.ui.document.DocumentLoader;
import garage.ui.document.DocumentSaver;
import garage.ui.document.Drafts;
import garage.ui.document.ExportGuard;
import garage.ui.document.FileWatch;
import garage.ui.document.OpenDocument;
import garage.ui.document.QuitGuard;
import garage.ui.editor.EditorController;
import garage.ui.export.ExportMenuController;
import garage.ui.export.Exports;
import garage.ui.export.GifFormController;
import garage.ui.export.PictureExports;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notifications;
import garage.ui.lot.LotController;
import garage.ui.playback.Clock;
import garage.ui.playback.Comparison;
import garage.ui.playback.Playback;
import garage.ui.playback.PlaybackJumps;
import garage.ui.playback.Player;
import garage.ui.playback.Selection;
import garage.ui.practice.Practice;
import garage.ui.practice.PracticeBarController;
import garage.ui.practice.PracticeSlotController;
import garage.ui.settings.Settings;
import garage.ui.shell.AboutController;
import garage.ui.shell.BannersController;
import garage.ui.shell.DayChoiceController;
import garage.ui.shell.FileMenuController;
import garage.ui.shell.HelpController;
import garage.ui.shell.NoticeTimer;
import garage.ui.shell.Presenting;
import garage.ui.shell.ProjectorText;
import garage.ui.shell.RandomDayFormController;
import garage.ui.shell.StatusController;
import garage.ui.shell.TextSize;
import garage.ui.shell.TopBarController;
import garage.ui.shell.ViewMenuController;
import garage.ui.shell.WindowController;
import garage.ui.shell.WindowKeys;
import garage.ui.summary.SummaryController;
import garage.ui.transport.GoToFormController;
import garage.ui.transport.TimelineController;
import garage.ui.transport.TransportController;
import garage.ui.view.AfterPainting;
import garage.ui.view.ButtonKeys;
import garage.ui.view.Fonts;
import garage.ui.view.KeyboardFocus;
import garage.ui.view.LatinShortcuts;
import garage.ui.view.MacShortcutEcho;
import garage.ui.view.MenuKeys;
import garage.ui.view.Theme;
import garage.ui.view.Views;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.util.Duration;

/** One window's models and panels, wired by hand. */
public final class App {

    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "garage-job");
        thread.setDaemon(true);
        return thread;
    });

    final Jobs jobs = new Jobs(threads, Platform::runLater);
    final Notifications notifications = new Notifications();
    final OpenDocument openDocument = new OpenDocument(Sample.BUSY_DAY, jobs);
    final Playback playback = openDocument.playback();
    final Selection selection = new Selection(playback);
    private final KeyboardFocus focus = new KeyboardFocus();
    final SidePanel sidePanel = new SidePanel(selection);
    final PauseTransition noticeTime = new PauseTransition(Duration.seconds(8));
    final Settings settings;
    final Player player;
    final DocumentLoader loader;
    final PictureExports pictures;
    final CheckModel checkModel;
    final Practice practice;

    private final Stage stage;
    private final Presenting presenting;
    private final Theme theme;
    private final TextSize textSize;
    private final Views views = new Views();
    private final Dialogs dialogs;
    private final Forms forms;
    private final DocumentSaver saver;
    private final Drafts drafts;
    private final Exports exports;
    private final ObservableValue<Optional<Comparison>> comparison;

    App(Stage stage, Settings settings, DialogService dialogService, Clock clock) {
        this.stage = stage;
        this.settings = settings;
        presenting = new Presenting(stage);
        theme = new Theme(settings);
        textSize = new TextSize(settings, theme, notifications);
        dialogs = new Dialogs(dialogService, jobs);
        forms = new Forms(stage, views, jobs);
        player = new Player(playback, clock, settings.speed);
        drafts = new Drafts(
                settings.draftsFolder(),
                openDocument,
                threads,
                problem -> Platform.runLater(
                        () -> notifications.failToSave(text("draft.failed", settings.draftsFolder()), problem)));
        saver = new DocumentSaver(openDocument, drafts, jobs, notifications, dialogs, settings);
        loader = new DocumentLoader(
                openDocument, saver, jobs, notifications, settings, this::showEditor, this::offerCheck);

        FileWatch fileWatch = new FileWatch(openDocument, loader, saver, jobs, notifications);
        ExportGuard exportGuard = new ExportGuard(openDocument, loader, fileWatch, jobs, dialogs, AfterPainting::run);
        exports = new Exports(openDocument, exportGuard, jobs, notifications, dialogs);
        checkModel = new CheckModel(openDocument, loader, jobs, notifications, settings, sidePanel);
        comparison = checkModel.comparison();
        pictures = new PictureExports(playback, player, exports, comparison);
        practice = new Practice(
                openDocument, player, selection, sidePanel, notifications, new DayGenerator(DayGenerator.freshSeed()));
        stage.focusedProperty().subscribe(focused -> {
            if (focused) {
                fileWatch.look();
                checkModel.lookAtTheSource();
            }
        });
        NoticeTimer.install(noticeTime, notifications, playback, player);
        wireFrame();
        wirePanels();
        wireCheck();
    }

    private void wireFrame() {
        QuitGuard quitGuard = new QuitGuard(saver, jobs, dialogs, () -> {
            drafts.close();
            stage.hide();
        });
        views.with(
                        WindowController.class,
                        () -> new WindowController(
                                stage,
                                presenting,
                                new ProjectorText(presenting, playback, settings),
                                openDocument,
                                loader,
                                quitGuard,
                                views))
                .with(
                        TopBarController.class,
                        () -> new TopBarController(stage, presenting, loader, exports, sidePanel, views))
                .with(
                        FileMenuController.class,
                        () -> new FileMenuController(loader, saver, quitGuard, dialogs, forms, settings, notifications))
                .with(RandomDayFormController.class, () -> new RandomDayFormController(loader))
                .with(ExportMenuController.class, () -> new ExportMenuController(forms, exports, pictures))
                .with(GifFormController.class, () -> new GifFormController(playback, player, pictures))
                .with(
                        ViewMenuController.class,
                        () -> new ViewMenuController(presenting, settings, textSize, sidePanel, practice))
                .with(HelpController.class, HelpController::new)
                .with(AboutController.class, AboutController::new)
                .with(BannersController.class, () -> new BannersController(notifications, focus))
                .with(
                        StatusController.class,
                        () -> new StatusController(stage, presenting, openDocument, jobs, notifications, focus))
                .with(
                        DayChoiceController.class,
                        () -> new DayChoiceController(openDocument, presenting.activeProperty()));
    }

    private void wirePanels() {
        StoryPopups stories = new StoryPopups(playback, player, theme);
        PlaybackJumps jumps = new PlaybackJumps(playback, player, notifications);
        DocumentEditor editor = new DocumentEditor(openDocument, loader, jobs, notifications);
        views.with(SummaryController.class, () -> new SummaryController(playback, comparison))
                .with(
                        LotController.class,
                        () -> new LotController(playback, player, selection, settings, stories, comparison, theme))
                .with(
                        TimelineController.class,
                        () -> new TimelineController(playback, player, presenting.activeProperty()))
                .with(TransportController.class, () -> new TransportController(playback, player, jumps, forms, focus))
                .with(PracticeSlotController.class, () -> new PracticeSlotController(practice, views))
                .with(PracticeBarController.class, () -> new PracticeBarController(practice, focus))
                .with(GoToFormController.class, () -> new GoToFormController(playback, player))
                .with(
                        SidePanelController.class,
                        () -> new SidePanelController(sidePanel, playback, views, theme, settings))
                .with(EventsController.class, () -> new EventsController(playback, player, theme))
                .with(CarsController.class, () -> new CarsController(playback, player, selection, stories, theme))
                .with(SpacesController.class, () -> new SpacesController(playback, selection, stories, theme))
                .with(EditorController.class, () -> new EditorController(openDocument, player, editor, saver, theme));
    }

    private void wireCheck() {
        views.with(
                        CheckPageController.class,
                        () -> new CheckPageController(checkModel, playback, player, notifications, theme))
                .with(CheckMenuController.class, () -> new CheckMenuController(checkModel, forms))
                .with(CheckFormController.class, () -> new CheckFormController(checkModel, dialogs));
    }

    void build(double width, double height) {
        // JavaFX's tables of fonts are not safe for two threads, and a scene reads them.
        Fonts.load();
        Scene scene = new Scene(new Group(), width, height);
        // Stylesheets first: nodes are matched against them on entering the scene, and again at every change.
        theme.dress(scene);
        scene.setRoot(views.load("shell/window"));
        LatinShortcuts.install(scene);
        ButtonKeys.install(scene);
        stage.setScene(scene);
        MenuKeys.install(stage);
        MacShortcutEcho.dropOnAMac(stage);
        WindowKeys.install(stage, presenting, player, practice, textSize, focus);
        focus.goHome();
    }

    private void offerCheck(Path source) {
        checkModel.propose(source);
        onceShown(() -> Platform.runLater(() -> forms.show("check/check-form")));
    }

    /** Practice would hide it. */
    private void showEditor() {
        practice.setActive(false);
        onceShown(() -> sidePanel.open(SidePanel.Page.INPUT));
    }

    private void onceShown(Runnable action) {
        if (stage.isShowing()) {
            action.run();
        } else {
            stage.setOnShown(event -> action.run());
        }
    }

    void offerDrafts() {
        drafts.offer(jobs, dialogs, loader);
    }

    /** Stops what is still running, and waits for it to clean up. */
    void stop() throws InterruptedException {
        threads.shutdownNow();
        threads.awaitTermination(5, TimeUnit.SECONDS);
        drafts.release();
    }
}
