package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.stage.WindowHelper;
import garage.input.Sample;
import garage.ui.settings.Settings;
import garage.ui.settings.SettingsFile;
import java.io.IOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;
import org.testfx.service.query.NodeQuery;
import org.testfx.service.query.PointQuery;
import org.testfx.util.NodeQueryUtils;
import org.testfx.util.WaitForAsyncUtils;

/** The real window on a headless screen. Every test that uses it also fails on any logged warning. */
abstract class WindowRig extends FxRobot {
    final ScriptedDialogs dialogs = new ScriptedDialogs();
    final ManualClock clock = new ManualClock();

    @TempDir
    Path folder;

    App app;
    Stage stage;

    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final Handler listener = new StreamHandler() {
        @Override
        public void publish(LogRecord entry) {
            if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
                warnings.add(entry.getMessage());
            }
        }
    };

    @BeforeAll
    static void startToolkit() throws TimeoutException {
        Map.of(
                        "glass.platform",
                        "Monocle",
                        "monocle.platform",
                        "Headless",
                        "headless.geometry",
                        "1920x1080-32",
                        "prism.order",
                        "sw",
                        "testfx.robot",
                        "glass",
                        "testfx.headless",
                        "true",
                        "java.awt.headless",
                        "true")
                .forEach(System::setProperty);
        Desktop.configure();
        if (OS.WINDOWS.isCurrentOs()) {
            // Letters are then drawn as outlines. Otherwise they need Direct2D, which under Wine needs a display.
            System.setProperty("prism.fontSizeLimit", "1");
        }
        FxToolkit.registerPrimaryStage();
    }

    @BeforeEach
    void openWindow() {
        Logger.getLogger("").addHandler(listener);
        openWindow(1280, 800);
    }

    void openWindow(int width, int height) {
        openWindow(width, height, opened -> {});
    }

    /** {@code first} is what a command line asks for. A listener that nothing holds is collected before the test acts. */
    void openWindow(int width, int height, Consumer<App> first) {
        interact(() -> {
            if (stage != null) {
                stage.hide();
            }
            stage = new Stage();
            app = new App(stage, new Settings(new SettingsFile(folder.resolve("settings"))), dialogs, clock);
            // However slow the machine, a notice stays until a test ends its time.
            app.noticeTime.setDuration(Duration.hours(1));
            stage.setX(0);
            stage.setY(0);
            first.accept(app);
            app.build(width, height);
            System.gc();
            stage.show();
            stage.requestFocus();
        });
        settle();
        interact(System::gc);
    }

    @AfterEach
    void closeWindow() throws Throwable {
        FxToolkit.cleanupStages();
        app.stop();
        Logger.getLogger("").removeHandler(listener);
        try {
            WaitForAsyncUtils.checkException();
        } finally {
            // TestFX hands over one exception at a time, so the others would fail the tests that follow.
            WaitForAsyncUtils.clearExceptions();
        }
        assertThat(warnings).isEmpty();
    }

    <T> T read(Callable<T> value) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(value));
    }

    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(120, TimeUnit.SECONDS, () -> read(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("the window never got there", e);
        }
        WaitForAsyncUtils.waitForFxEvents();
    }

    void awaitJobs() {
        await(() -> app.jobs.running().isEmpty());
    }

    /** Presses a key with Ctrl, or with Command on a Mac, and waits for what it starts. */
    void shortcut(KeyCode key) {
        push(KeyCode.SHORTCUT, key);
        awaitJobs();
    }

    /** For what the headless keyboard cannot press: the keys of other layouts, and AltGr as Windows reports it. */
    void pressWithShortcutKey(String text, KeyCode code, boolean alt) {
        boolean mac = OS.MAC.isCurrentOs();
        interact(() -> Event.fireEvent(
                stage.getScene(), new KeyEvent(KeyEvent.KEY_PRESSED, "", text, code, false, !mac, alt, mac)));
    }

    /** The headless screen never takes the focus from a window. */
    void leaveAndComeBack() {
        interact(() -> WindowHelper.setFocused(stage, false));
        interact(() -> WindowHelper.setFocused(stage, true));
        awaitJobs();
    }

    void toggleFullScreen() {
        if (OS.MAC.isCurrentOs()) {
            push(KeyCode.CONTROL, KeyCode.SHORTCUT, KeyCode.F);
        } else {
            type(KeyCode.F11);
        }
        settle();
    }

    Path open(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        dialogs.file = Optional.of(file);
        shortcut(KeyCode.O);
        return file;
    }

    void open(Sample sample, int step) {
        interact(() -> app.loader.open(sample));
        awaitJobs();
        interact(() -> app.player.seek(step));
    }

    String textOf(String query) {
        return read(() -> lookup(query).queryLabeled().getText());
    }

    int step() {
        return read(app.playback::step);
    }

    List<String> shownTexts(String query) {
        return read(() -> Audit.visible(lookup(query).query(), Text.class)
                .map(Text::getText)
                .filter(words -> !words.isEmpty())
                .toList());
    }

    /** A dialog, once it has opened and taken the keyboard. */
    void awaitForm() {
        await(() -> lookup(".form").tryQuery().isPresent());
        interact(() -> {
            targetWindow(lookup(".form").<Node>query());
            targetWindow().requestFocus();
        });
    }

    void fill(int field, String text) {
        interact(() -> Audit.visible(lookup(".form").query(), TextField.class)
                .toList()
                .get(field)
                .setText(text));
    }

    void backToWindow() {
        await(() -> lookup(".form").tryQuery().isEmpty());
        interact(stage::requestFocus);
        targetWindow(stage);
        awaitJobs();
    }

    void settle() {
        interact(this::layOut);
    }

    /** As the next frame would. Twice, because the first layout can change what the side panel and the lot hold. */
    void layOut() {
        for (int pass = 0; pass < 2; pass++) {
            for (Window window : List.copyOf(Window.getWindows())) {
                styleWhatChanged(window.getScene());
                window.getScene().getRoot().layout();
            }
        }
    }

    /** The public {@code applyCss} would style every node again, changed or not. */
    static void styleWhatChanged(Scene scene) {
        try {
            Method cssPass = Scene.class.getDeclaredMethod("doCSSPass");
            cssPass.setAccessible(true);
            cssPass.invoke(scene);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    /** JavaFX keeps a node's bounds in a cache that a second thread corrupts, even by reading them. */
    @Override
    public NodeQuery lookup(String query) {
        assertThat(Platform.isFxApplicationThread())
                .as("look for %s inside read, interact or await", query)
                .isTrue();
        return super.lookup(query);
    }

    boolean exists(String query) {
        return read(() -> lookup(query).tryQuery().isPresent());
    }

    boolean isVisible(String query) {
        return read(() -> lookup(query).query().isVisible());
    }

    @Override
    public FxRobot clickOn(String query, Motion motion, MouseButton... buttons) {
        return clickAt(
                () -> point(lookup(query).match(NodeQueryUtils.isVisible()).<Node>query()), buttons);
    }

    /** Measures on the window's thread, which TestFX's own clicks do not, and without waiting for the next frame. */
    FxRobot clickAt(Supplier<PointQuery> place, MouseButton... buttons) {
        settle();
        robotContext().getMouseRobot().move(read(() -> place.get().query()));
        return clickOn(buttons);
    }

    /** Always a single click. A scene would otherwise count two at one place as a double click, on a quick machine only. */
    @Override
    public FxRobot clickOn(MouseButton... buttons) {
        read(() -> {
            Field counter = Scene.class.getDeclaredField("clickGenerator");
            Constructor<?> fresh = counter.getType().getDeclaredConstructor();
            AccessibleObject.setAccessible(new AccessibleObject[] {counter, fresh}, true);
            for (Window window : Window.getWindows()) {
                counter.set(window.getScene(), fresh.newInstance());
            }
            return null;
        });
        return super.clickOn(buttons);
    }
}
