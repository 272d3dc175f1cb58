package garage.ui;

import static garage.ui.text.Messages.text;

import garage.check.CheckResult;
import garage.check.language.Languages;
import garage.input.Sample;
import garage.system.OperatingSystem;
import garage.ui.settings.Settings;
import garage.ui.settings.SettingsFile;
import garage.ui.shell.ScreenFit;
import garage.ui.shell.SystemDialogs;
import garage.ui.view.Fonts;
import java.awt.AWTError;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX, opens the window and waits for it to close. */
public final class Desktop {

    // Loggers are held weakly, and a filter goes with its logger.
    private static @Nullable Logger toolkitLog;

    private Desktop() {}

    /** Gives the reason if no window could be opened. */
    public static Optional<String> run(Optional<Path> file, int step) {
        return run(
                app -> file.ifPresentOrElse(input -> app.loader.openFirst(input, step), () -> app.playback.seek(step)));
    }

    public static Optional<String> practise(Optional<Path> file) {
        return run(app -> {
            app.practice.setActive(true);
            file.ifPresent(input -> app.loader.openFirst(input, 0));
        });
    }

    public static Optional<String> run(CheckResult result) {
        return run(app -> app.checkModel.show(result));
    }

    private static Optional<String> run(Consumer<App> first) {
        StartLog log = StartLog.hold();
        configure();
        connectInputMethod();
        new Thread(Desktop::prepare).start();
        CompletableFuture<App> shown = new CompletableFuture<>();
        CountDownLatch closed = new CountDownLatch(1);
        try {
            Platform.startup(() -> attempt(shown, () -> open(first, shown, closed)));
            // This thread would only wait, and the fonts take a twentieth of the start.
            Fonts.load();
            App app = shown.get();
            log.release();
            closed.await();
            app.stop();
        } catch (RuntimeException | LinkageError | ExecutionException e) {
            return Optional.of(log.reason(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    /** While JavaFX waits for the display, this starts the classes that the first screen needs and that use no JavaFX. */
    private static void prepare() {
        text("title", Languages.extensions());
        Sample.BUSY_DAY.day();
        try {
            XMLInputFactory.newInstance()
                    .createXMLStreamReader(new StringReader("<a/>"))
                    .next();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void attempt(CompletableFuture<App> shown, Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | LinkageError e) {
            shown.completeExceptionally(e);
        }
    }

    /** Must come before JavaFX starts. */
    static void configure() {
        // Sub-pixel text has coloured fringes on the lot, in pictures and on projectors.
        System.getProperties().putIfAbsent("prism.lcdtext", "false");
        if (!Platform.class.getModule().isNamed()) {
            // The runnable jar has JavaFX on the class path by design, and JavaFX warns about that at every start.
            toolkitLog = Logger.getLogger("javafx");
            toolkitLog.setFilter(
                    entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        }
    }

    /**
     * On Linux, JavaFX 22 never tells X which input method the user has chosen, so Korean cannot be typed. AWT does when it
     * starts, for the whole process.
     */
    private static void connectInputMethod() {
        if (OperatingSystem.LINUX.isCurrent()
                && System.getenv().getOrDefault("XMODIFIERS", "").matches(".*@im=(?!none).+")) {
            try {
                java.awt.Toolkit.getDefaultToolkit();
            } catch (AWTError | LinkageError e) {
                // Typing still works, without the input method.
            }
        }
    }

    private static void open(Consumer<App> first, CompletableFuture<App> shown, CountDownLatch closed) {
        nameTheApplication();
        Stage stage = new Stage();
        Settings settings = new Settings(new SettingsFile(SettingsFile.usualPlace()));
        App app = new App(stage, settings, new SystemDialogs(stage, settings), new FrameClock());
        Thread.currentThread()
                .setUncaughtExceptionHandler(
                        (thread, problem) -> app.notifications.fail(text("problem.title"), problem));
        first.accept(app);
        stage.setOnHidden(event -> closed.countDown());
        ScreenFit.install(stage, settings);
        app.build(stage.getWidth(), stage.getHeight());
        // An ordinary file has been read by now.
        // Letting its result in first saves drawing a second lot, about 100 ms.
        Platform.runLater(() -> {
            attempt(shown, stage::show);
            if (shown.complete(app)) {
                app.offerDrafts();
            }
        });
    }

    /** A Mac's menu is built when the first window shows, and says "Quit java" unless an app's bundle gives a name. */
    private static void nameTheApplication() {
        if (!Platform.class.getModule().isNamed()) {
            com.sun.glass.ui.Application.GetApplication().setName("Garage");
        }
    }
}
