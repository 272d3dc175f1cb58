package garage.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import garage.system.OperatingSystem;
import garage.ui.details.SidePanel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HelpControllerTest {
    @ParameterizedTest
    @EnumSource
    void everyTabIsListedWithItsKey(SidePanel.Page page) {
        assertThat(HelpController.keysOn(OperatingSystem.WINDOWS).lines())
                .contains("Ctrl+" + (page.ordinal() + 1) + "|The " + page.title() + " tab");
    }

    @Test
    void aMacGetsItsOwnKeys() {
        assertThat(HelpController.keysOn(OperatingSystem.MAC))
                .contains("⌘S|", "⌘Left, ⌘Right|", "Control+⌘F|", "Control+F10|", "Shift+F10|")
                .doesNotContain("Ctrl", "Home", "F11", "Alt");
        assertThat(HelpController.keysOn(OperatingSystem.WINDOWS))
                .contains("Ctrl+S|", "Home, End|")
                .doesNotContain("⌘");
    }
}
