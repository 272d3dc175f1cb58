package garage.launch;

import java.awt.AWTError;
import java.awt.HeadlessException;
import javax.swing.JOptionPane;

/** Tells someone who double-clicked why no window opens. It uses Swing, since JavaFX may be what failed, and is compiled for Java 8. */
final class FailureDialog {
    private FailureDialog() {}

    static void show(String reason) {
        try {
            String sentence = Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + ".";
            JOptionPane.showMessageDialog(
                    null, sentence.replaceAll("(.{50,}?) ", "$1\n"), "Garage cannot start", JOptionPane.ERROR_MESSAGE);
        } catch (HeadlessException | AWTError | LinkageError e) {
            // There is no screen either, and standard error still gets the reason.
        }
    }
}
