package garage.ui.settings;

import garage.ui.playback.Speed;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;

/** What the window remembers from one run to the next. */
public final class Settings {
    /** In per cent. */
    public static final List<Integer> TEXT_SIZES = List.of(85, 100, 112, 125, 140, 170, 190);

    public static final int USUAL_TEXT_SIZE = 100;

    private static final int MOST_RECENT = 8;

    public final ObjectProperty<Boolean> dark;
    public final ObjectProperty<Boolean> motion;
    public final ObjectProperty<Integer> textSize;
    public final ObjectProperty<Speed> speed;
    public final ObjectProperty<Path> folder;
    public final ObjectProperty<List<Path>> recent;

    public final ObjectProperty<CheckChoice> check;

    public Settings(SettingsFile file) {
        dark = file.property("dark", false, Boolean::valueOf, String::valueOf);
        motion = file.property("motion", true, text -> !text.equals("false"), String::valueOf);
        textSize = file.property("textSize", USUAL_TEXT_SIZE, Settings::parseTextSize, String::valueOf);
        speed = file.property("speed", Speed.ONE, Speed::valueOf, Speed::name);
        folder = file.property("folder", Path.of("").toAbsolutePath(), Path::of, Path::toString);
        check = file.property("check", CheckChoice.NONE, CheckChoice::parse, CheckChoice::format);
        recent = file.property(
                "recent",
                List.of(),
                text -> text.lines().limit(MOST_RECENT).map(Path::of).toList(),
                files -> files.stream().map(Path::toString).collect(Collectors.joining("\n")));
    }

    private static int parseTextSize(String text) {
        int size = Integer.parseInt(text);
        return TEXT_SIZES.contains(size) ? size : USUAL_TEXT_SIZE;
    }

    public void remember(Path input) {
        recent.set(Stream.concat(Stream.of(input), recent.get().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
        rememberFolderOf(input);
    }

    public void rememberFolderOf(Path file) {
        Path parent = file.toAbsolutePath().getParent();
        if (parent != null) {
            folder.set(parent);
        }
    }
}
