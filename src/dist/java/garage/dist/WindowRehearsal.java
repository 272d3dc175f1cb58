package garage.dist;

import garage.Main;
import java.util.List;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;

/** Opens the window, plays a little and exits, so that the JVM can list the classes that takes. */
public final class WindowRehearsal {
    private WindowRehearsal() {}

    public static void main(String[] args) {
        Thread director = new Thread(WindowRehearsal::direct);
        director.setDaemon(true);
        director.start();
        Main.main(args);
    }

    private static void direct() {
        try {
            Thread.sleep(3000);
            for (KeyCode key : List.of(KeyCode.RIGHT, KeyCode.END, KeyCode.DIGIT2, KeyCode.DIGIT4)) {
                Platform.runLater(() -> press(key));
                Thread.sleep(700);
            }
            Platform.runLater(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void press(KeyCode key) {
        Scene scene = Window.getWindows().get(0).getScene();
        Event.fireEvent(scene, new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, key.isDigitKey(), false, false));
    }
}
