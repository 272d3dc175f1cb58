package garage.ui.settings;

import static org.assertj.core.api.Assertions.assertThat;

import garage.ui.playback.Speed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    @TempDir
    Path folder;

    private Settings load(String text) throws IOException {
        return new Settings(new SettingsFile(Files.writeString(folder.resolve("settings"), text)));
    }

    @Test
    void formatOneIsReadWholeAndUnknownKeysSurvive() throws IOException {
        Settings settings = load(
                "format=1\ndark=true\nmotion=false\ntextSize=125\nspeed=TEN\nfolder=d\nrecent=a\\nb\nlater=kept\n");
        assertThat(List.of(
                        settings.dark.get(),
                        settings.motion.get(),
                        settings.textSize.get(),
                        settings.speed.get(),
                        settings.folder.get(),
                        settings.recent.get()))
                .containsExactly(true, false, 125, Speed.TEN, Path.of("d"), List.of(Path.of("a"), Path.of("b")));
        settings.dark.set(false);
        assertThat(folder.resolve("settings")).content().contains("dark=false", "later=kept");
    }

    @ParameterizedTest
    @ValueSource(strings = {"speed=WARP\ntextSize=-3\nfolder=\\u0000", "textSize=big", "\\uZZZZ", "\0\0\0"})
    void damagedValuesFallBackToTheUsualOnes(String text) throws IOException {
        Settings settings = load(text);
        assertThat(settings.speed.get()).isEqualTo(Speed.ONE);
        assertThat(settings.textSize.get()).isEqualTo(100);
    }

    @Test
    void aChoiceHoldsEvenWhenItCannotBeStored() throws IOException {
        Path blocked = Files.writeString(folder.resolve("file"), "").resolve("settings");
        Settings settings = new Settings(new SettingsFile(blocked));
        settings.dark.set(true);
        assertThat(settings.dark.get()).isTrue();
    }
}
