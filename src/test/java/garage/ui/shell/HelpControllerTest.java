package garage.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import garage.system.OperatingSystem;
import org.junit.jupiter.api.Test;

class HelpControllerTest {
    @Test
    void aMacGetsItsOwnKeys() {
        assertThat(HelpController.keysOn(OperatingSystem.MAC))
                .contains("⌘S|", "⌘Left, ⌘Right|", "Control+⌘F|")
                .doesNotContain("Ctrl", "Home", "F11");
        assertThat(HelpController.keysOn(OperatingSystem.WINDOWS))
                .contains("Ctrl+S|", "Home, End|")
                .doesNotContain("⌘");
    }
}
