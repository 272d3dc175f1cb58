package garage.ui.settings;

import garage.ui.playback.Speed;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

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

    public final ObjectProperty<CheckChoice> check;

    public final ObjectProperty<Optional<WindowPlace>> window;
    /** In pixels; 0 until the user has dragged it. */
    public final ObjectProperty<Integer> panelWidth;

    private final SettingsFile file;
    // Names, not paths: in the wrong locale one of them may not be a path, and the others must outlive that.
    private final ReadOnlyObjectWrapper<List<String>> recent = new ReadOnlyObjectWrapper<>();

    public Settings(SettingsFile file) {
        this.file = file;
        dark = file.property("dark", false, Boolean::valueOf, String::valueOf);
        motion = file.property("motion", true, text -> !text.equals("false"), String::valueOf);
        textSize = file.property("textSize", USUAL_TEXT_SIZE, Settings::parseTextSize, String::valueOf);
        speed = file.property("speed", Speed.ONE, Speed::valueOf, Speed::name);
        folder = file.property("folder", Path.of("").toAbsolutePath(), Path::of, Path::toString);
        check = file.property("check", CheckChoice.NONE, CheckChoice::parse, CheckChoice::format);
        window = file.property(
                "window",
                Optional.empty(),
                text -> Optional.of(WindowPlace.parse(text)),
                place -> place.map(WindowPlace::format).orElse(""));
        panelWidth = file.property("panelWidth", 0, Integer::valueOf, String::valueOf);
        showRecent();
    }

    private static int parseTextSize(String text) {
        int size = Integer.parseInt(text);
        return TEXT_SIZES.contains(size) ? size : USUAL_TEXT_SIZE;
    }

    public void remember(Path input) {
        file.update(
                "recent",
                stored -> Stream.concat(Stream.of(input.toString()), stored.lines())
                        .distinct()
                        .limit(MOST_RECENT)
                        .collect(Collectors.joining("\n")));
        showRecent();
        rememberFolderOf(input);
    }

    /** Takes in the files that other windows have opened. */
    public void refreshRecent() {
        file.refresh();
        showRecent();
    }

    private void showRecent() {
        recent.set(file.stored(
                "recent", List.of(), text -> text.lines().limit(MOST_RECENT).toList()));
    }

    public ReadOnlyObjectProperty<List<String>> recentProperty() {
        return recent.getReadOnlyProperty();
    }

    public Path draftsFolder() {
        return file.sibling("drafts");
    }

    public void rememberFolderOf(Path chosen) {
        Path parent = chosen.toAbsolutePath().getParent();
        if (parent != null) {
            folder.set(parent);
        }
    }
}
