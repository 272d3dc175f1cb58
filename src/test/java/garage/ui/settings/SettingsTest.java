package garage.ui.settings;

import static org.assertj.core.api.Assertions.assertThat;

import garage.ui.playback.Speed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    @TempDir
    Path folder;

    private Settings load(String text) throws IOException {
        return new Settings(new SettingsFile(Files.writeString(folder.resolve("settings"), text)));
    }

    @Test
    void formatOneIsReadWholeAndUnknownKeysSurvive() throws IOException {
        Settings settings =
                load("format=1\ndark=true\nmotion=false\ntextSize=125\nspeed=TEN\nfolder=d\nrecent=a\\nb\nlater=kept\n"
                        + "check=command multi 7 node a b.js\n");
        assertThat(List.of(
                        settings.dark.get(),
                        settings.motion.get(),
                        settings.textSize.get(),
                        settings.speed.get(),
                        settings.folder.get(),
                        settings.recentProperty().get(),
                        settings.check.get()))
                .containsExactly(
                        true,
                        false,
                        125,
                        Speed.TEN,
                        Path.of("d"),
                        List.of("a", "b"),
                        new CheckChoice(true, "node a b.js", 7));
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
        Path blocker = Files.writeString(folder.resolve("blocker"), "");
        Settings settings = new Settings(new SettingsFile(blocker.resolve("settings")));
        settings.remember(Path.of("a.in"));
        settings.dark.set(true);
        assertThat(settings.recentProperty().get()).containsExactly("a.in");

        // Once it can be written, the next change stores what was chosen in the meantime.
        Files.delete(blocker);
        settings.speed.set(Speed.TEN);
        Settings next = new Settings(new SettingsFile(blocker.resolve("settings")));
        assertThat(List.of(next.dark.get(), next.recentProperty().get())).containsExactly(true, List.of("a.in"));
    }

    @Test
    void twoWindowsKeepEachOthersChoicesAndRecentFiles() throws IOException {
        Settings one = load("");
        Settings other = load("");
        one.dark.set(true);
        one.remember(Path.of("a.in"));
        other.speed.set(Speed.TEN);
        other.remember(Path.of("b.in"));

        Settings next = new Settings(new SettingsFile(folder.resolve("settings")));
        assertThat(List.of(
                        next.dark.get(), next.speed.get(), next.recentProperty().get()))
                .containsExactly(true, Speed.TEN, List.of("b.in", "a.in"));
    }

    @ParameterizedTest
    @CsvSource({
        "100 50 1000 600 normal, 100 50 1000 600 normal",
        "300 200 1280 830 maximized, 86 0 1280 728 maximized",
        "1500 100 1000 600 normal, 1500 100 1000 600 normal",
        "5000 -900 1000 600 normal, 366 0 1000 600 normal"
    })
    void theWindowIsFittedToTheScreensThatThereAreNow(String stored, String fitted) throws IOException {
        List<Rectangle2D> screens = List.of(new Rectangle2D(0, 0, 1366, 728), new Rectangle2D(1366, 0, 1920, 1080));
        WindowPlace place = load("window=" + stored).window.get().orElseThrow();
        assertThat(place.within(place.screenAmong(screens)).format()).isEqualTo(fitted);
    }
}
